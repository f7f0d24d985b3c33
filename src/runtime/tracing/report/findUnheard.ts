import type { SentAction } from '../../../protocol/trace';
import { typesOfPattern } from '../sagas/readInstruction';
import type { Tracer } from '../Tracer';
import type { TracedAction } from '../types';

/**
 * Gives a function that marks an action which no reducer took up, unless a saga is there for it. Sagas hear of an
 * action after the reducers and before it is sent to the page, so the mark may yet be taken off.
 */
export function findUnheard(tracer: Tracer): (action: TracedAction, sent: SentAction) => void {
  const awaited = new Set<string>();
  const polls = new Map<string, string>();
  const marked = new WeakMap<TracedAction, SentAction>();

  const hear = (action: TracedAction | undefined, pattern: string[]): void => {
    const sent = action && marked.get(action);
    // A logger that takes everything does not make a misspelt type right.
    if (sent && !(action.store.app && pattern.includes('*'))) delete sent.unheard;
  };

  tracer.observe({
    watcherStarted({ name, types, owner }) {
      for (const type of types) {
        if (owner) awaited.add(type);
        else polls.set(type, name);
      }
    },
    stepStarted({ kind, payload }) {
      if (kind === 'actionChannel') for (const type of typesOfPattern(payload.pattern)) awaited.add(type);
    },
    stepEnded({ kind, payload }, result) {
      if (kind === 'take') hear(tracer.recordOf(result), typesOfPattern(payload.pattern ?? '*'));
    },
    runStarted: ({ trigger, watcher }) => watcher && hear(trigger, watcher.types),
  });

  return (action, sent) => {
    const { type, store } = action;
    const effect = polls.get(type) ?? type;
    const hasEffect = store.app?._models.some(
      ({ effects = {} }) => effects && Object.hasOwn(effects, effect),
    );
    if (hasEffect || awaited.has(type) || action.bookkeeping || type.startsWith('@@')) return;
    sent.unheard = store.app ? 'models' : 'plain';
    marked.set(action, sent);
  };
}
