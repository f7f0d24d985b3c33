import type { ReactNode } from 'react';
import type { SourceLocation } from '../../../protocol/location';
import type { RunFeed } from '../../../protocol/messages';
import { DiagnosisNote } from './DiagnosisNote';
import { useDiagnoses } from './useDiagnoses';

interface Props {
  feed: RunFeed;
  /** Shows a line in the editor. */
  onReveal(location: SourceLocation): void;
}

/** The mistakes that the current run was seen to make. */
export function Diagnoses({ feed, onReveal }: Props): ReactNode {
  return (
    <div aria-live="polite">
      {useDiagnoses(feed).map((diagnosis, index) => (
        <DiagnosisNote key={index} diagnosis={diagnosis} onReveal={onReveal} />
      ))}
    </div>
  );
}
