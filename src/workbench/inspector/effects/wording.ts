import { translate } from '@docusaurus/Translate';
import type { Outcome, StepEntry } from '../../../protocol/trace';
import { formatDuration } from '../parts/format';

const OUTCOMES: Record<Outcome, () => string> = {
  running: () => translate({ id: 'inspector.outcome.running', message: 'running' }),
  done: () => translate({ id: 'inspector.outcome.done', message: 'done' }),
  failed: () => translate({ id: 'inspector.outcome.failed', message: 'failed' }),
  cancelled: () => translate({ id: 'inspector.outcome.cancelled', message: 'cancelled' }),
};

export const outcomeText = (outcome: Outcome): string => OUTCOMES[outcome]();

export const durationOf = ({ start, end }: { start: number; end?: number }): string =>
  end === undefined ? '' : formatDuration(end - start);

export const stepTitle = ({ verb, subject }: StepEntry): string => (subject ? `${verb} ${subject}` : verb);

/** The arguments and the result on one line, as in `('dva') → [3, 5]`. */
export function stepSummary({ args, result, outcome, awaits }: StepEntry): string {
  const given = args.map(({ text }) => text).join(', ');
  const ending = result ? `${outcome === 'failed' ? '✕' : '→'} ${result.text}` : '';
  if (outcome === 'failed' && result) return ending;
  return [given && (awaits ? given : `(${given})`), ending].filter(Boolean).join(' ');
}
