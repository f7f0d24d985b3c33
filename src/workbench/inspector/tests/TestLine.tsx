import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { TestResult } from '../../../protocol/check';
import type { SourceLocation } from '../../../protocol/location';
import { ResultLine } from '../../../kit/results/ResultLine';
import styles from './TestResults.module.css';

interface Props {
  result: TestResult;
  onReveal(location: SourceLocation): void;
}

export function TestLine({ result, onReveal }: Props): ReactNode {
  const { file, names, outcome, message, expected, received, location } = result;
  const title = (
    <span translate="no">
      <span className={styles.suites}>{names.slice(0, -1).map((name) => `${name} › `)}</span>
      {names.at(-1) ?? file}
    </span>
  );
  return (
    <ResultLine outcome={outcome} title={title}>
      <div className={styles.message}>
        {message}{' '}
        {location && (
          <button type="button" className={styles.place} onClick={() => onReveal(location)}>
            {location.file}:{location.line}
          </button>
        )}
      </div>
      {expected !== undefined && (
        <dl className={styles.comparison}>
          <dt>
            <Translate id="tests.expected">Expected</Translate>
          </dt>
          <dd>{expected}</dd>
          <dt>
            <Translate id="tests.received">Received</Translate>
          </dt>
          <dd>{received}</dd>
        </dl>
      )}
    </ResultLine>
  );
}
