import Translate, { translate } from '@docusaurus/Translate';
import { useEffect, useState, type ReactNode } from 'react';
import type { SourceLocation } from '../../../protocol/location';
import type { RunFeed } from '../../../protocol/messages';
import resultStyles from '../../../kit/results/Results.module.css';
import { TestLine } from './TestLine';
import styles from './TestResults.module.css';
import { followTests, NO_TEST_RUN, type TestRun } from './testRun';

interface Props {
  feed: RunFeed;
  onReveal(location: SourceLocation): void;
}

function summarise({ results, phase }: TestRun): string {
  if (phase === 'running') return translate({ id: 'tests.running', message: 'Running…' });
  if (phase === 'stopped') return translate({ id: 'tests.stopped', message: 'Could not finish' });
  const count = (wanted: string): number => results.filter(({ outcome }) => outcome === wanted).length;
  const [passed, failed, skipped] = [count('passed'), count('failed'), count('skipped')];
  return [
    failed > 0 && translate({ id: 'tests.failed', message: '{failed} failed' }, { failed }),
    passed > 0 && translate({ id: 'tests.passed', message: '{passed} passed' }, { passed }),
    skipped > 0 && translate({ id: 'tests.skipped', message: '{skipped} skipped' }, { skipped }),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The results of a sandbox's `*.test.js` files. */
export function TestResults({ feed, onReveal }: Props): ReactNode {
  const [run, setRun] = useState(NO_TEST_RUN);
  useEffect(() => feed.subscribe((events) => setRun((before) => events.reduce(followTests, before))), [feed]);

  const { results, phase } = run;
  const hasFailed = phase === 'stopped' || results.some(({ outcome }) => outcome === 'failed');
  const outcome = hasFailed ? 'failed' : 'passed';
  return (
    <div className={resultStyles.panel} data-tests={phase === 'running' ? phase : outcome}>
      <p className={styles.heading}>
        <Translate id="tests.title">Tests</Translate>
        <span role="status" className={styles.summary}>
          {summarise(run)}
        </span>
      </p>
      {results.length > 0 && (
        <ol className={resultStyles.list}>
          {results.map((result, index) => (
            <TestLine key={index} result={result} onReveal={onReveal} />
          ))}
        </ol>
      )}
    </div>
  );
}
