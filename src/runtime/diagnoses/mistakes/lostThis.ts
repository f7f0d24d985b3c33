import { isFunction, keyOf } from '../../../analysis/syntax/nodes';
import { defineDiagnosis } from '../diagnosis';
import { helperCalledBy, pathOf } from '../evidence/code/names';

const ownValue = (owner: unknown, key: string): unknown =>
  Object.getOwnPropertyDescriptor(Object(owner), key)?.value;

/** A method of one of the browser's classes, none of which works without its object. */
function isBuiltInMethod(fn: { name: string }): boolean {
  const prototypes = Object.getOwnPropertyNames(window).map((name) => {
    const value = ownValue(window, name);
    return typeof value === 'function' ? ownValue(value, 'prototype') : undefined;
  });
  return [Promise, ...prototypes].some((owner) => ownValue(owner, fn.name) === fn);
}

export const lostThis = defineDiagnosis({
  id: 'lost-this',
  topic: 'put-call-select',

  watch({ run, tracing, source, report }) {
    /** Whether the error's line reads from the `this` of the method with that name. */
    const failedOnThis = (error: unknown, method: string): boolean =>
      source.at(run.locate(error), 'ThisExpression').some(([node, { script }]) => {
        const owner = script.closest(
          node,
          (each) => isFunction(each) && each.type !== 'ArrowFunctionExpression',
        );
        const holder = owner && script.parentOf(owner);
        return holder && 'key' in holder && pathOf(holder.key) === method;
      });

    tracing.observe({
      stepEnded({ kind, outcome, payload: { fn, context }, location }, error) {
        if (kind !== 'call' || outcome !== 'failed' || !(error instanceof TypeError)) return;
        if (context || typeof fn !== 'function') return;
        for (const [node, code] of source.at(location, 'CallExpression')) {
          const [given] = node.arguments;
          if (helperCalledBy(code, node) !== 'call' || given?.type !== 'MemberExpression') continue;
          const [object, method] = [pathOf(given.object), keyOf(given)];
          if (object && method === fn.name && (failedOnThis(error, method) || isBuiltInMethod(fn)))
            report({ form: 'call', values: { object, method }, location });
        }
      },
    });
  },
});
