import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { useStore } from '../../kit/state/useStore';
import { assetUrl, mediaTypeOf } from '../../protocol/files/assets';
import { KB } from '../../protocol/limits';
import styles from './AssetView.module.css';
import type { Workspace } from './Workspace';

/** Takes the place of the editor that follows it, for a file whose text is one long `data:` URL. */
export function AssetView({ workspace }: { workspace: Workspace }): ReactNode {
  const path = useStore(workspace, 'open');
  const text = useStore(workspace, 'files')[path] ?? '';
  const type = mediaTypeOf(path);
  const url = type && assetUrl(path, text);
  if (!url) return null;
  return (
    <div className={styles.asset}>
      {type.startsWith('image/') && <img src={url} alt={path} />}
      <span>
        <Translate id="workbench.asset.caption" values={{ size: Math.ceil((url.length * 3) / 4 / KB) }}>
          {'{size} KB. Importing this file gives its URL.'}
        </Translate>
      </span>
    </div>
  );
}
