import { typesOfPattern } from '../../tracing/sagas/readInstruction';
import type { TracedRun, TracedStep } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { hasEffect, hasReducer, rootOf } from '../evidence/models';

const END = '/@@end';

const isInRace = ({ parent }: TracedStep): boolean =>
  !!parent && (parent.kind === 'race' || isInRace(parent));

const starterOf = ({ startedBy }: TracedRun): TracedRun | undefined => startedBy && rootOf(startedBy.run);

/** The mark that `preventDefault()` leaves, after which dva never settles the promise of the effect. */
const isSilenced = (error: unknown): boolean => Boolean(Object(error)._dontReject);

export const waitsForever = defineDiagnosis({
  id: 'waits-forever',
  topic: 'waiting',

  watch({ tracing, report }) {
    /** The takes that have no other way to end, and the effect that each waits for. */
    const waits = new Map<TracedStep, string>();
    const running = new Map<string, number>();
    const lastEnded = new Map<string, TracedRun>();
    const lastError = new Map<string, unknown>();
    const count = (type: string, change: number) => running.set(type, (running.get(type) ?? 0) + change);

    function judge(step: TracedStep, type: string, failed: TracedRun, failedFirst: boolean): void {
      const waiter = rootOf(step.run);
      // A watcher that waits for the next success is right to sit out a failure.
      const isWaitingForIt =
        starterOf(failed) === waiter || (!failedFirst && waiter.watcher?.mode !== 'watcher');
      if (!isWaitingForIt) return;
      // A hook or a caller may try again at once.
      setTimeout(() => {
        if (step.outcome !== 'running' || running.get(type)) return;
        report({
          form: isSilenced(lastError.get(type)) ? 'silenced' : 'failed',
          values: { type },
          location: step.location,
        });
      });
    }

    tracing.observe({
      stepStarted(step) {
        const { pattern } = step.payload;
        const [marker] = step.kind === 'take' && [pattern].flat().length === 1 ? typesOfPattern(pattern) : [];
        if (!marker?.endsWith(END)) return;
        const type = marker.slice(0, -END.length);
        if (tracing.apps.some((app) => hasReducer(app, type) && !hasEffect(app, type))) {
          return report({ form: 'reducer', values: { type }, location: step.location });
        }
        if (isInRace(step)) return;
        waits.set(step, type);
        const last = lastEnded.get(type);
        if (last?.outcome === 'failed') judge(step, type, last, true);
      },
      effectFailed: (_app, _model, type, error) => void lastError.set(type, error),
      stepEnded: (step) => waits.delete(step),
      runStarted: ({ model, name }) => model && count(name, 1),
      runEnded(ended) {
        if (!ended.model) return;
        count(ended.name, -1);
        lastEnded.set(ended.name, ended);
        if (ended.outcome !== 'failed') return;
        for (const [step, type] of waits) if (type === ended.name) judge(step, type, ended, false);
      },
    });
  },
});
