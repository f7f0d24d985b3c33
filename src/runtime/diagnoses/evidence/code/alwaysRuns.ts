import type { AnyNode } from 'acorn';
import { isFunction } from '../../../../analysis/syntax/nodes';
import type { Script } from '../../../../analysis/syntax/Script';

const STRAIGHT = /^(Expression|Block|Return)Statement$|^VariableDeclarat/;

/** Whether its function reaches an expression in every call: no condition, loop or `try` around it, and no exit before. */
export function alwaysRuns(script: Script, node: AnyNode): boolean {
  const around = script.closest(node, ({ type }) => !STRAIGHT.test(type));
  if (!around || !isFunction(around)) return false;
  return !script
    .all('ReturnStatement', 'ThrowStatement')
    .some((exit) => exit.end <= node.start && script.closest(exit, isFunction) === around);
}
