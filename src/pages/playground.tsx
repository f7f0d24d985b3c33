import Translate, { translate } from '@docusaurus/Translate';
import Layout from '@theme/Layout';
import type { ReactNode } from 'react';
import { Playground } from '../features/playground/Playground';
import styles from '../features/playground/Playground.module.css';

export default function PlaygroundPage(): ReactNode {
  return (
    <Layout
      noFooter
      title={translate({ id: 'playground.title', message: 'Playground' })}
      description={translate({
        id: 'playground.description',
        message: 'Write or drop in dva code, run it on the real libraries, and share or download it.',
      })}
    >
      <main className={styles.page}>
        <noscript>
          <p className={styles.broken}>
            <Translate id="playground.needsScripts">
              The playground needs JavaScript to be turned on.
            </Translate>
          </p>
        </noscript>
        <Playground />
      </main>
    </Layout>
  );
}
