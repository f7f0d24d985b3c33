import type { AnyNode } from 'acorn';
import { YIELD_MARK } from '../tracing/yieldMark';
import { isFunction, lineOf, wrap, type Step } from './step';

const nameIn = (node: AnyNode | null | undefined): string | undefined =>
  node?.type === 'Identifier' ? node.name : undefined;

/** The name of the innermost function: its own, or that of the variable or property that holds it. */
function enclosingName(ancestors: AnyNode[]): string {
  const index = ancestors.findLastIndex(isFunction);
  const [holder, fn] = [ancestors[index - 1], ancestors[index]];
  const own = fn && 'id' in fn ? nameIn(fn.id) : undefined;
  const held =
    holder?.type === 'VariableDeclarator' ? holder.id : holder && 'key' in holder ? holder.key : undefined;
  return own ?? nameIn(held) ?? '';
}

/** Passes each yielded value by the tracer with its line, so that a step on the timeline can point at it. */
export const yieldStep: Step = (node, ancestors, unit) => {
  if (node.type !== 'YieldExpression' || !node.argument) return;
  const facts = JSON.stringify([unit.file, lineOf(node), enclosingName(ancestors), node.delegate]).slice(
    1,
    -1,
  );
  wrap(unit, node.argument, ` ${YIELD_MARK}((`, `),${facts})`);
};
