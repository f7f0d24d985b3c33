import Translate from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { formatList } from '../../kit/site/locale';
import type { Workspace, WorkspaceState } from './Workspace';
import styles from './Code.module.css';
import { Listing } from './Listing';

/** A file this short is kept on one page. */
const SHORT_LINES = 20;

/** What the sandboxes higher up the page have printed. The examples of a lesson share most of their files. */
const printed = new Set<string>();

function choose({ files, open }: WorkspaceState): { listed: [string, string][]; repeated: string[] } {
  // A picture's text is one long URL.
  const others = Object.entries(files).filter(([path, text]) => path !== open && !text.startsWith('data:'));
  const isRepeat = (file: [string, string]): boolean => printed.has(JSON.stringify(file));
  const listed: [string, string][] = [[open, files[open] ?? ''], ...others.filter((file) => !isRepeat(file))];
  const repeated = others.filter(isRepeat).map(([path]) => path);
  for (const file of listed) printed.add(JSON.stringify(file));
  return { listed, repeated };
}

/** Takes the editor's place on paper, where nothing scrolls and tabs do not work. */
export function Printout({ workspace }: { workspace: Workspace }): ReactNode {
  const [chosen, setChosen] = useState<ReturnType<typeof choose>>();
  useEffect(() => {
    const listening = new AbortController();
    const finish = (): void => {
      printed.clear();
      setChosen(undefined);
    };
    addEventListener('beforeprint', () => flushSync(() => setChosen(choose(workspace.state))), listening);
    addEventListener('afterprint', finish, listening);
    return () => listening.abort();
  }, [workspace]);

  if (!chosen) return null;
  const { listed, repeated } = chosen;
  return (
    <div className={styles.printout}>
      {listed.map(([path, code], index) => (
        <figure key={path} translate="no" data-short={code.split('\n').length <= SHORT_LINES || undefined}>
          {/* The sandbox's header names the first. */}
          {index > 0 && <figcaption>{path}</figcaption>}
          <Listing path={path} code={code.trimEnd()} whole />
        </figure>
      ))}
      {repeated.length > 0 && (
        <p>
          <Translate id="workbench.print.repeated" values={{ files: formatList(repeated) }}>
            {'As printed above: {files}'}
          </Translate>
        </p>
      )}
    </div>
  );
}
