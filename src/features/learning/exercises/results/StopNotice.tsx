import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { SourceLocation } from '../../../../protocol/location';
import type { Stop } from '../../../../workbench/host/verdict';
import styles from '../../../../kit/results/Results.module.css';
import { LineButton, type Reveal } from './LineButton';

function headline({ kind }: Stop): string {
  if (kind === 'compile')
    return translate({ id: 'exercise.stop.compile', message: 'The code does not compile.' });
  if (kind === 'silent')
    return translate({ id: 'exercise.stop.silent', message: 'The program stopped answering.' });
  if (kind === 'load')
    return translate({ id: 'exercise.stop.load', message: 'This is not a fault in your code.' });
  return translate({ id: 'exercise.stop.other', message: 'The program did not get through the check.' });
}

interface Props {
  stop: Stop;
  locate(message: string): SourceLocation | undefined;
  onReveal: Reveal;
}

export function StopNotice({ stop, locate, onReveal }: Props): ReactNode {
  return (
    <div className={styles.stop} data-kind={stop.kind}>
      <strong>{headline(stop)}</strong>
      {stop.kind === 'load' && (
        <div>
          <Translate id="exercise.stop.loadAdvice">
            Check your connection. If the site has been updated, reload the page.
          </Translate>
        </div>
      )}
      {stop.kind !== 'silent' && stop.kind !== 'load' && (
        <div translate="no">
          {stop.message}
          <LineButton
            location={stop.kind === 'check' ? locate(stop.message) : stop.location}
            onReveal={onReveal}
          />
        </div>
      )}
    </div>
  );
}
