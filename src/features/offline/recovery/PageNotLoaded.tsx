import { useHistory } from '@docusaurus/router';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './PageNotLoaded.module.css';

export function PageNotLoaded({ retry }: { retry(): void }): ReactNode {
  const history = useHistory();
  return (
    <div role="alert" className={styles.page}>
      <h1>
        <Translate id="offline.pageFailed">This page did not load</Translate>
      </h1>
      <p>
        <Translate id="offline.pageFailed.help">
          Check your connection. Your saved edits and your progress are safe.
        </Translate>
      </p>
      <button type="button" className="km-button km-button--primary" onClick={retry} autoFocus>
        <Translate id="offline.retry">Try again</Translate>
      </button>{' '}
      <button type="button" className="km-button" onClick={() => history.goBack()}>
        <Translate id="offline.back">Go back</Translate>
      </button>
    </div>
  );
}
