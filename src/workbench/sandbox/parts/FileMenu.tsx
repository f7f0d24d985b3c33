import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Workspace } from '../../editor/Workspace';
import { useStore } from '../../../kit/state/useStore';
import styles from './FileBar.module.css';

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** Every file, by folder. It is the browser's own menu, which finds a name as it is typed and suits a phone. */
export function FileMenu({ workspace }: { workspace: Workspace }): ReactNode {
  const files = useStore(workspace, 'files');
  const paths = Object.keys(files).sort((a, b) => a.localeCompare(b, 'en'));
  const folders = [...new Set(paths.map(folderOf))].sort();

  const optionsIn = (folder: string): ReactNode =>
    paths
      .filter((path) => folderOf(path) === folder)
      .map((path) => {
        const name = path.slice(folder.length);
        return (
          <option key={path} value={path}>
            {files[path] === workspace.original[path]
              ? name
              : translate({ id: 'workbench.files.changed', message: '{name} (changed)' }, { name })}
          </option>
        );
      });

  return (
    <div className={styles.menu}>
      <span aria-hidden>
        <Translate id="workbench.files.count" values={{ count: paths.length }}>
          {'{count} files'}
        </Translate>
      </span>
      <select
        aria-label={translate(
          { id: 'workbench.files.menu', message: 'Open one of {count} files' },
          { count: paths.length },
        )}
        value={useStore(workspace, 'open')}
        onChange={(event) => workspace.openFile(event.target.value)}
        translate="no"
      >
        {optionsIn('')}
        {folders.filter(Boolean).map((folder) => (
          <optgroup key={folder} label={folder}>
            {optionsIn(folder)}
          </optgroup>
        ))}
      </select>
    </div>
  );
}
