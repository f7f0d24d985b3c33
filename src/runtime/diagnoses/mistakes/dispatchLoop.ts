import { isFunction } from '../../../analysis/syntax/nodes';
import { currentFiber, isMounted, type Fiber } from '../../errors/fibers';
import { isHandlingInput } from '../../tracing/stores/reactContext';
import type { TracedAction } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { alwaysRuns } from '../evidence/code/alwaysRuns';
import { originalName } from '../evidence/code/names';
import { hasEffect } from '../evidence/models';
import { pictureOf } from '../evidence/pictureOf';

/** A component's dispatch, and what had become of the component when the effect ended. */
interface Lap {
  action: TracedAction;
  fiber: Fiber;
  /** The laps in a row that sent the same action from the same line in the same state. */
  count: number;
  picture?: string;
  end?: { at: number; wasUnmounted: boolean };
}

const LAPS = 4;
/** A dispatch that comes later than this after the effect's end had some other cause. */
const AT_ONCE_MS = 150;

export const dispatchLoop = defineDiagnosis({
  id: 'dispatch-loop',
  topic: 'loading',

  watch({ tracing, source, report }) {
    const laps = new Map<string, Lap>();

    const runsAfterEveryRender = ({ location }: TracedAction): boolean =>
      source.at(location, 'CallExpression').some(([node, { script }]) => {
        const effect = script.closest(node, isFunction);
        const hook = effect && script.parentOf(effect);
        if (hook?.type !== 'CallExpression' || hook.arguments.length > 1) return false;
        return (
          /^use(Layout)?Effect$/.test(originalName(script, hook.callee) ?? '') && alwaysRuns(script, node)
        );
      });

    tracing.observe({
      beforeReducers(action, state) {
        const { type, store, cause, location } = action;
        const fiber = cause.kind === 'component' && currentFiber();
        if (!fiber || !hasEffect(store.app, type)) return;
        const last = laps.get(type);
        const lap: Lap = { action, fiber, count: 0 };
        laps.set(type, lap);
        if (!last?.end || performance.now() - last.end.at > AT_ONCE_MS || isHandlingInput()) return;

        lap.picture = pictureOf([action.action, location, state]);
        lap.count = lap.picture === last.picture ? last.count + 1 : 1;
        if (lap.count !== LAPS) return;
        if (last.end.wasUnmounted) report({ form: 'remount', values: { type }, location });
        else if (runsAfterEveryRender(action)) report({ form: 'everyRender', values: { type }, location });
      },
      runEnded({ trigger, model }) {
        const lap = trigger && model && laps.get(trigger.type);
        if (lap && lap.action === trigger)
          lap.end = { at: performance.now(), wasUnmounted: !isMounted(lap.fiber) };
      },
    });
  },
});
