import type { AnyNode } from 'acorn';
import type { Script } from '../../../../analysis/syntax/Script';
import { pathOf, startOfChain } from './names';

function isAskedFor(script: Script, node: AnyNode): boolean {
  const parent = script.parentOf(node);
  if (!parent) return false;
  if (parent.type === 'UnaryExpression' || parent.type === 'BinaryExpression') return true;
  if ('optional' in parent && parent.optional) return parent.start === node.start;
  // The left of `||`, of an assignment or of a default value.
  return ('test' in parent && parent.test === node) || ('left' in parent && parent.left === node);
}

/** Whether the file asks if a variable, or a path such as `fx.delay`, exists, or has something to use in its place. */
export function isProbed(script: Script, node: AnyNode): boolean {
  const [path, variable] = [pathOf(node), script.variableOf(startOfChain(node))];
  return script
    .all(node.type)
    .filter((other) => pathOf(other) === path && script.variableOf(startOfChain(other)) === variable)
    .some((use) => isAskedFor(script, use));
}
