import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import { TabList } from '../../../kit/controls/TabList';
import styles from '../../../kit/controls/TabList.module.css';

interface Props {
  session: Session;
  vertical?: boolean;
  className?: string;
}

/** One tab a file, with a mark on those that are edited or have an error. */
export function FileTabs({ session, vertical, className }: Props): ReactNode {
  const { workspace } = session;
  const files = useStore(workspace, 'files');
  const problems = useStore(session, 'problems');
  const tabs = Object.keys(files).map((path) => {
    const hasError = problems.some(({ location }) => location?.file === path);
    const marked = hasError || files[path] !== workspace.original[path];
    const content = (
      <>
        <span translate="no">{path}</span>
        {marked && <span className={styles.dot} data-error={hasError || undefined} />}
      </>
    );
    return { id: path, content };
  });
  return (
    <TabList
      label={translate({ id: 'workbench.files.label', message: 'Files' })}
      className={clsx(styles.files, className)}
      vertical={vertical}
      tabs={tabs}
      selected={useStore(workspace, 'open')}
      onSelect={workspace.openFile}
    />
  );
}
