import { keyOf } from '../../../analysis/syntax/nodes';
import { typesOfPattern } from '../../tracing/sagas/readInstruction';
import type { TracedAction } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { caseLabels, holdersOf, isLookedOutFor } from '../evidence/code/actionTypes';
import { effectTypesOf, hasReducer, reducerTypesOf } from '../evidence/models';
import { nearestType } from '../evidence/nearestType';
import type { Source } from '../evidence/Source';

/** Whether some code is written to look out for `type`: a `take` not yet reached, a middleware, a plain reducer. */
function isExpected({ type, store }: TracedAction, source: Source): boolean {
  if (isLookedOutFor(source, type)) return true;
  // A model that is yet to be loaded, or has been removed, is not misspelt.
  const [namespace = ''] = type.split('/');
  const isLoaded = store.app?._models.some((model) => model.namespace === namespace);
  if (type.includes('/') && !isLoaded && source.findModel(namespace)) return true;
  // Plain reducers do not declare their types. One that has a constant or a table entry may well be handled.
  const holders = store.app ? undefined : holdersOf(source, type);
  return !!holders && (holders.length === 0 || holders.some((holder) => keyOf(holder) !== 'type'));
}

export const unhandledAction = defineDiagnosis({
  id: 'unhandled-action',
  topic: 'models',

  watch({ tracing, source, report }) {
    /** Types that a saga has waited for, or that have changed the state of a plain store. */
    const heard = new Set<string>();
    const polls = new Set<string>();
    const judged = new Set<string>();

    function judge(action: TracedAction): void {
      const { type, store, location } = action;
      if (heard.has(type)) return;
      if (polls.has(type) && !isExpected(action, source))
        return report({ form: 'poll', values: { type }, location });

      const models = store.app?._models.filter(({ namespace }) => namespace !== '@@dva');
      const declared = models?.flatMap((model) => [...reducerTypesOf(model), ...effectTypesOf(model)]);
      if (declared?.includes(type)) return;
      const known = [...(declared ?? caseLabels(source).map((label) => label.type)), ...heard].filter(
        (other) => !other.includes('@@'),
      );
      // An effect `save` that announces `saved` did not mean to start itself.
      const sender = action.cause.kind === 'effect' ? action.cause.name : undefined;
      const meant = nearestType(
        type,
        known.filter((other) => other !== sender),
      );
      if (meant && !isExpected(action, source))
        report({
          form: meant.endsWith(`/${type}`) ? 'namespace' : 'spelling',
          values: { type, meant },
          location,
        });
    }

    tracing.observe({
      watcherStarted({ mode, name, types }) {
        if (mode === 'poll') polls.add(name);
        for (const type of types) if (!polls.has(type)) heard.add(type);
      },
      stepStarted({ kind, payload }) {
        if (kind === 'take' || kind === 'actionChannel')
          typesOfPattern(payload.pattern).forEach((type) => heard.add(type));
      },
      // A wildcard or a predicate shows what it matches only by matching.
      stepEnded({ kind }, result) {
        const taken = kind === 'take' && tracing.recordOf(result);
        if (taken) heard.add(taken.type);
      },
      runStarted: ({ trigger, watcher }) => trigger && watcher && heard.add(trigger.type),

      afterReducers(action, before, after) {
        const {
          type,
          store,
          action: { type: given },
        } = action;
        if (
          typeof given !== 'string' ||
          type.includes('@@') ||
          heard.has(type) ||
          hasReducer(store.app, type)
        )
          return;
        if (before !== after) return void heard.add(type);
        if (judged.has(type)) return;
        judged.add(type);
        // Sagas hear of an action after the reducers.
        queueMicrotask(() => judge(action));
      },
    });
  },
});
