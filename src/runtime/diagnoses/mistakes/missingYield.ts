import type { AnyNode } from 'acorn';
import { isFunction, type FunctionNode } from '../../../analysis/syntax/nodes';
import type { SourceLocation } from '../../../protocol/location';
import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';
import { Fate, fateOf, fateOfYields } from '../evidence/code/Follower';
import { helperCalledBy } from '../evidence/code/names';
import { yieldsReceivedSteps } from '../evidence/code/receivedSteps';
import type { HelperCall } from '../evidence/HelperCalls';
import { isAsync } from '../evidence/isAsync';
import type { Code } from '../evidence/Source';

/** A call and its stack. Reading a stack is slow, so that waits until the effect has gone unused. */
type Made = HelperCall & { site: Error };

/** In a flood of effects, the first of each turn of the event loop stand for the rest. */
const MOST_AT_ONCE = 500;

const generatorAround = ({ script }: Code, node: AnyNode): FunctionNode | undefined =>
  script.closest(node, (around) => isFunction(around) && around.generator) as FunctionNode | undefined;

export const missingYield = defineDiagnosis({
  id: 'missing-yield',
  topic: 'put-call-select',

  watch({ run, tracing, source, helpers, report }) {
    /** The effects that a saga has received, and the line of each `yield` that one went through. */
    const delivered = new WeakSet<object>();
    const yielded = new WeakMap<object, SourceLocation>();
    const judged = new Set<string>();
    const recent: Made[] = [];
    let hasAsyncEffect = false;

    const objectsIn = (value: unknown): object[] => (Array.isArray(value) ? value : [value]).filter(isObject);
    const deliver = (value: unknown): void => objectsIn(value).forEach((each) => delivered.add(each));
    const isLost = (fate: number): boolean =>
      fate < Fate.handed || (fate === Fate.handed && !yieldsReceivedSteps(source));

    function isNeverYielded(node: AnyNode, code: Code, { isFromDva }: Made): boolean {
      const { script } = code;
      // The helpers of an async effect are the mistake that has already been named.
      if (hasAsyncEffect && script.closest(node, (around) => isFunction(around) && around.async))
        return false;
      if (isFromDva || generatorAround(code, node)) return isLost(fateOf(code, node));
      // Outside a saga, an effect may be a test's expected value or a thing to look at.
      return fateOf(code, node) === Fate.dropped && script.parentOf(node)?.type !== 'VariableDeclarator';
    }

    function judge(made: Made): void {
      const { name: helper, effect, site, isFromDva } = made;
      if (!effect || delivered.has(effect)) return;
      const yieldedAt = yielded.get(effect);
      // Tests step through generators by hand, with helpers that they import.
      const location = yieldedAt ? isFromDva && yieldedAt : run.locate(site);
      const key = JSON.stringify([location, helper]);
      if (!location || judged.has(key)) return;
      judged.add(key);

      const isMistake = yieldedAt
        ? source.at(location, 'YieldExpression').some(([node, code]) => {
            const generator = generatorAround(code, node);
            return (
              helperCalledBy(code, node.argument) === helper &&
              generator &&
              isLost(fateOfYields(code, generator))
            );
          })
        : source
            .at(location, 'CallExpression')
            .some(
              ([node, code]) => helperCalledBy(code, node) === helper && isNeverYielded(node, code, made),
            );
      if (isMistake) report({ form: yieldedAt ? 'byHand' : 'unyielded', values: { helper }, location });
    }

    helpers.listen((call) => {
      if (/^(all|race)$/.test(call.name) && isObject(call.args[0])) deliver(Object.values(call.args[0]));
      if (recent.length >= MOST_AT_ONCE) return;
      if (recent.push({ ...call, site: new Error() }) === 1)
        queueMicrotask(() => recent.splice(0).forEach(judge));
    });

    tracing.observe({
      yielded({ value, location, delegates }) {
        if (delegates) deliver(value);
        else for (const each of objectsIn(value)) yielded.set(each, location);
      },
      stepStarted: ({ effect }) => deliver(effect),
      runStarted({ model, fn, name: effect }) {
        if (!model || !isAsync(fn)) return;
        hasAsyncEffect = true;
        const values = { effect, name: effect.slice(model.namespace.length + 1) };
        report({ form: 'async', values, location: source.findMember('effects', effect) });
      },
    });
  },
});
