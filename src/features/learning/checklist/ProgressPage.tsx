import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { ContinueLink } from '../ContinueLink';
import { PathPicker } from '../PathPicker';
import { totalMinutes } from '../progress/standing';
import { StorageNotice } from '../progress/StorageNotice';
import { useStanding } from '../progress/useStanding';
import { describeDone, describeMinutes } from '../wording';
import { Checklist } from './Checklist';
import { ProgressActions } from './ProgressActions';
import styles from './ProgressPage.module.css';

export function ProgressPage(): ReactNode {
  const { path, route, statusOf } = useStanding();
  const left = route.filter((lesson) => statusOf(lesson) !== 'done');
  const done = route.length - left.length;
  const outlook =
    left.length > 0
      ? translate(
          { id: 'progress.left', message: '{time} to go' },
          { time: describeMinutes(totalMinutes(left)) },
        )
      : translate({ id: 'progress.ready', message: 'You are ready to work on a dva app.' });
  return (
    <main className={styles.page}>
      <h1>
        <Translate id="progress.title">Your progress</Translate>
      </h1>
      <p className={`${styles.lead} km-screen-only`}>
        <Translate id="progress.lead">
          Passing a lesson’s exercises completes it, whether or not you read it first. Progress is kept in
          this browser: print it for a mentor, or export it to carry on somewhere else.
        </Translate>
      </p>
      <p className={styles.signatures}>
        <span>
          <Translate id="progress.learner">Name</Translate>
        </span>
        <span>
          <Translate id="checklist.mentor">Mentor</Translate>
        </span>
        <span>
          <Translate id="progress.date">Date</Translate>
        </span>
      </p>
      <ProgressActions />
      <StorageNotice />
      <PathPicker className={`${styles.paths} km-screen-only`} />
      <div className={styles.summary}>
        <div>
          <h2>{path?.title ?? translate({ id: 'progress.all', message: 'All lessons' })}</h2>
          <p>
            {describeDone(done, route.length)} · {outlook}
          </p>
        </div>
        <span className="km-screen-only">
          <ContinueLink />
        </span>
      </div>
      <div className={`${styles.bar} km-screen-only`}>
        <div style={{ width: `${(100 * done) / (route.length || 1)}%` }} />
      </div>
      <Checklist />
    </main>
  );
}
