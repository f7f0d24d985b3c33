import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { ContinueLink } from '../ContinueLink';
import { PathPicker } from '../PathPicker';
import { useStanding } from '../progress/useStanding';
import { describeDone } from '../wording';
import styles from './Home.module.css';

export function Hero(): ReactNode {
  const { route, statusOf } = useStanding();
  const done = route.filter((lesson) => statusOf(lesson) === 'done').length;
  return (
    <div className={styles.hero}>
      <div>
        <h1>
          <Translate id="home.title">Learn dva by running it</Translate>
        </h1>
        <p className={styles.lead}>
          <Translate id="home.lead">
            The JavaScript, React and dva that you need to work on a dva app, and no more. Every example runs
            on the real libraries in your browser, where you can change it and look inside.
          </Translate>
        </p>
        <div className={styles.actions}>
          <ContinueLink />
          <Link to="/progress/" className="km-button">
            {describeDone(done, route.length)}
          </Link>
        </div>
      </div>
      <div>
        <h2 className={styles.small}>
          <Translate id="home.paths">Where are you starting from?</Translate>
        </h2>
        <PathPicker />
      </div>
    </div>
  );
}
