import Translate, { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { useRef, useState, type ReactNode } from 'react';
import { FileTabs } from '../../../workbench/sandbox/parts/FileTabs';
import { useStore } from '../../../kit/state/useStore';
import { ToolButton } from '../../../kit/controls/ToolButton';
import type { Project } from '../replace/Project';
import styles from './FileList.module.css';
import { PathForm } from './PathForm';

/** The project's files, with buttons that add one and that rename or delete the open one. */
export function FileList({ project, className }: { project: Project; className?: string }): ReactNode {
  const { workspace } = project.session;
  const files = useStore(workspace, 'files');
  const open = useStore(workspace, 'open');
  const [asking, setAsking] = useState<'add' | 'rename'>();
  const element = useRef<HTMLDivElement>(null);
  const paths = Object.keys(files);

  function close(): void {
    setAsking(undefined);
    element.current?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  }

  async function submit(path: string): Promise<void> {
    const isDone =
      asking === 'add'
        ? workspace.replaceFiles({ ...files, [path]: '' }, path)
        : await project.renameFile(open, path);
    if (!isDone) return;
    close();
    element.current?.closest('[data-sandbox]')?.querySelector<HTMLElement>('[contenteditable]')?.focus();
  }

  return (
    <div ref={element} className={clsx(styles.files, className)}>
      <div className={styles.head}>
        <h2>
          <Translate id="playground.files">Files</Translate>
        </h2>
        <ToolButton
          icon="add"
          label={translate({ id: 'playground.files.add', message: 'New file' })}
          onClick={() => setAsking('add')}
        />
        <ToolButton
          icon="rename"
          label={translate({ id: 'playground.files.rename', message: 'Rename file' })}
          onClick={() => setAsking('rename')}
        />
        <ToolButton
          icon="delete"
          label={translate({ id: 'playground.files.delete', message: 'Delete file' })}
          disabled={paths.length === 1}
          pressesOnce
          onClick={() => project.deleteFile(open)}
        />
      </div>
      {asking && (
        <PathForm
          key={`${asking} ${open}`}
          current={asking === 'rename' ? open : undefined}
          paths={paths}
          onSubmit={submit}
          onCancel={close}
        />
      )}
      <FileTabs session={project.session} className={styles.list} vertical />
    </div>
  );
}
