import { useHistory } from '@docusaurus/router';
import Translate, { translate } from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Session } from '../session/Session';
import { useStore } from '../../../kit/state/useStore';
import { VersionsButton } from '../versions/VersionsButton';
import { perform } from './perform';
import styles from './Toolbar.module.css';
import { ToolButton } from '../../../kit/controls/ToolButton';

interface Props {
  session: Session;
  /** Names every button in words, and leaves out "Open in playground". */
  inPlayground?: boolean;
  className?: string;
}

export function Toolbar({ session, inPlayground = false, className }: Props): ReactNode {
  const playground = useBaseUrl('/playground/');
  const history = useHistory();
  const changed = useStore(session.workspace, 'changed');
  const look = inPlayground ? 'text' : 'icon';
  return (
    <div className={clsx(styles.toolbar, className)} inert={useStore(session, 'isOpening')}>
      <noscript className={styles.noScripts}>
        {translate({ id: 'workbench.noScripts', message: 'Needs JavaScript to run' })}
      </noscript>
      {changed && (
        <span className={styles.changed}>
          <Translate id="workbench.changed">Changed</Translate>
        </span>
      )}
      {!inPlayground && <VersionsButton session={session} />}
      <ToolButton
        icon="run"
        look="primary"
        label={translate({ id: 'workbench.run', message: 'Run' })}
        onClick={session.run}
      />
      <ToolButton
        icon="reset"
        look={look}
        label={translate({ id: 'workbench.reset', message: 'Reset' })}
        pressesOnce
        onClick={session.reset}
      />
      <ToolButton
        icon="format"
        look={look}
        label={translate({ id: 'workbench.format', message: 'Format' })}
        onClick={() => perform(session, ({ format }) => format(session))}
      />
      <ToolButton
        icon="share"
        look={look}
        label={translate({ id: 'workbench.share', message: 'Share' })}
        onClick={() => perform(session, ({ share }) => share(session, playground))}
      />
      <ToolButton
        icon="download"
        look={look}
        label={translate({ id: 'workbench.download', message: 'Download' })}
        onClick={() => perform(session, ({ download }) => download(session))}
      />
      {!inPlayground && (
        <ToolButton
          icon="open"
          label={translate({ id: 'workbench.openInPlayground', message: 'Open in playground' })}
          onClick={() =>
            perform(session, async ({ linkTo }) => history.push(playground + (await linkTo(session))))
          }
        />
      )}
    </div>
  );
}
