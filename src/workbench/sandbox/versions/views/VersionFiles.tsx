import { translate } from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import type { Files } from '../../../../protocol/program';
import type { Version } from '../storage/version';
import { versionStore } from '../storage/VersionStore';
import styles from './Versions.module.css';
import { unopened } from './wording';

export function VersionFiles({ version }: { version: Version }): ReactNode {
  const [files, setFiles] = useState<Files | 'damaged'>();
  const [chosen, setChosen] = useState(version.preview.path);
  useEffect(() => {
    versionStore.open(version).then(
      (opened) => setFiles(opened.files),
      () => setFiles('damaged'),
    );
  }, [version]);
  if (!files) return null;
  if (files === 'damaged') return <p className={styles.files}>{unopened().damaged}</p>;

  const paths = Object.keys(files);
  const path = paths.includes(chosen) ? chosen : (paths[0] ?? '');
  return (
    <div className={styles.files} translate="no">
      {paths.length > 1 && (
        <select
          aria-label={translate({ id: 'versions.file', message: 'File' })}
          value={path}
          onChange={({ target }) => setChosen(target.value)}
        >
          {paths.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      <pre tabIndex={0}>{files[path]}</pre>
    </div>
  );
}
