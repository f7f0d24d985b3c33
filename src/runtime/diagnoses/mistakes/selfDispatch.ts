import type { AnyNode } from 'acorn';
import { isFunction } from '../../../analysis/syntax/nodes';
import { memberOf, stringIn } from '../../../analysis/values/value';
import { isObject } from '../../tracing/isObject';
import type { TracedRun, TracedStep } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { alwaysRuns } from '../evidence/code/alwaysRuns';
import { helperCalledBy } from '../evidence/code/names';
import { watchLaps, type Lap } from '../evidence/Laps';
import { hasReducer } from '../evidence/models';
import { pictureOf } from '../evidence/pictureOf';
import type { Code } from '../evidence/Source';

/** A loop that never waits is left to the guard, and blamed if it was still turning then. */
const LAPS_TO_BLAME = 50;
const RECENT_MS = 250;
/** A loop that waits for a request never trips the guard. It is looked into after this many laps. */
const LAPS = { sharedAndIdentical: 10, identical: 20, shared: 40 };

/** Whether a `yield` takes the same step in every call of its generator. */
function isInevitable(node: AnyNode, code: Code): boolean {
  const step = node.type === 'YieldExpression' ? node.argument : undefined;
  const subject = step?.type === 'CallExpression' && helperCalledBy(code, step) && step.arguments[0];
  if (!subject || !alwaysRuns(code.script, node)) return false;
  const value = code.valueOf(subject);
  return value.kind === 'function' || stringIn(memberOf(value, 'type')) !== undefined;
}

/** Whether its generator reads no variable of the file that could change from lap to lap, such as a queue. */
function isSelfContained(node: AnyNode, { script, valueOf }: Code): boolean {
  const generator = script.closest(node, isFunction);
  const scope = script.scopes.findLast(({ block }) => (block as unknown) === generator);
  return (scope?.through ?? []).every(
    ({ resolved, identifier }) =>
      !resolved || /^(function|constant|package)$/.test(valueOf(identifier as AnyNode).kind),
  );
}

const withParts = (values: unknown[], depth = 2): object[] => {
  const objects = values.filter(isObject);
  const valuesIn = (object: object): unknown[] =>
    Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }): unknown => value);
  return depth === 0 ? objects : [...objects, ...withParts(objects.flatMap(valuesIn), depth - 1)];
};

/** A put that carries the response was meant for a reducer. One that only asks again does not. */
function carriesResponse({ put, received }: Lap): boolean {
  const response = new Set(withParts(received));
  return withParts([put.payload.action]).some((part) => response.has(part));
}

export const selfDispatch = defineDiagnosis({
  id: 'self-dispatch',
  topic: 'put-call-select',

  watch({ run, tracing, source, report }) {
    /** The laps in a row that waited for data and for nothing else, and how many of those were all alike. */
    const counts = new WeakMap<Lap, { restless: number; identical: number; picture: string }>();
    /** The laps since the event loop last turned. */
    let burst: { count: number; at: number; last: Lap; previous?: Lap } | undefined;
    /** A step under `yield*` has the line of the inner generator, which says nothing of the way to it. */
    const delegating = new WeakSet<TracedRun>();
    let isDelegating = false;

    const isShared = ({ type }: Lap): boolean => tracing.apps.some((app) => hasReducer(app, type));
    const reportLap = (lap: Lap): void => {
      const { type, put } = lap;
      const form = isShared(lap) ? 'sharedName' : 'ownType';
      report({ form, values: { type }, location: put.location, cause: type });
    };
    const holdsFor = ({ path }: Lap, test: (node: AnyNode, code: Code) => boolean): boolean =>
      path.every((step: TracedStep) => {
        const yields = source.at(step.location, 'YieldExpression');
        // Of several on one line, it may be any that calls its helper.
        const likely = yields.filter(([{ argument }, code]) => {
          const helper = helperCalledBy(code, argument);
          return !helper || helper.startsWith(step.kind);
        });
        return !delegating.has(step.run) && likely.length > 0 && likely.every((each) => test(...each));
      });

    tracing.observe({
      yielded: ({ delegates }) => (isDelegating ||= delegates),
      stepStarted(step) {
        if (isDelegating) delegating.add(step.run);
        isDelegating = false;
      },
    });

    watchLaps(tracing, (lap, previous) => {
      const isRestless = !burst && !lap.hasPaused && lap.received.length > 0;
      if (!burst) setTimeout(() => (burst = undefined));
      burst = { count: (burst?.count ?? 0) + 1, at: performance.now(), last: lap, previous };
      if (!isRestless) return;

      const before = previous && counts.get(previous);
      const picture = pictureOf(lap.seen);
      const restless = (before?.restless ?? 0) + 1;
      const identical = before?.picture === picture ? before.identical + 1 : 0;
      counts.set(lap, { restless, identical, picture });

      const isStuck = identical === (isShared(lap) ? LAPS.sharedAndIdentical : LAPS.identical);
      if (!isStuck && !(isShared(lap) && restless === LAPS.shared)) return;
      const isMeantForReducer = isStuck && isShared(lap) && carriesResponse(lap);
      if (holdsFor(lap, isInevitable) || (isMeantForReducer && holdsFor(lap, isSelfContained)))
        reportLap(lap);
    });

    run.observe((event) => {
      if (event.type !== 'problem' || event.kind !== 'stopped' || !burst) return;
      const { count, at, last, previous } = burst;
      if (count < LAPS_TO_BLAME || performance.now() - at > RECENT_MS) return;
      // Recursion that is only long trips the guard too.
      const isStuck = isShared(last) && pictureOf(last.seen) === pictureOf(previous?.seen);
      if (holdsFor(last, isInevitable) || (isStuck && holdsFor(last, isSelfContained))) reportLap(last);
    });
  },
});
