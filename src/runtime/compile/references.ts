import type { AnyNode, Identifier } from 'acorn';
import { replace, type Unit } from './step';

const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'SwitchCase', 'StaticBlock']);

function isShorthand(node: Identifier, ancestors: AnyNode[]): boolean {
  // The walker passes over a pattern's properties, so the object is searched for the node's.
  const object = ancestors.findLast((a) => a.type === 'ObjectExpression' || a.type === 'ObjectPattern');
  const properties: AnyNode[] = object?.properties ?? [];
  return properties.some(
    (entry) => entry.start === node.start && entry.type === 'Property' && entry.shorthand,
  );
}

function opensStatement(node: Identifier, ancestors: AnyNode[]): boolean {
  const index = ancestors.findLastIndex((ancestor) => ancestor.type === 'ExpressionStatement');
  return ancestors[index]?.start === node.start && STATEMENT_LISTS.has(ancestors[index - 1]?.type ?? '');
}

/** Replaces one use of a variable with an expression, without changing what the code around it means. */
export function replaceReference(
  unit: Unit,
  node: Identifier,
  ancestors: AnyNode[],
  expression: string,
): void {
  const parent = ancestors.at(-2);
  const isCalled =
    (parent?.type === 'CallExpression' && parent.callee === node) ||
    (parent?.type === 'TaggedTemplateExpression' && parent.tag === node);

  let text = expression;
  if (isShorthand(node, ancestors)) text = `${node.name}:${expression}`;
  // The comma keeps `this` undefined; the semicolon keeps the line above from calling the bracket.
  else if (isCalled) text = `${opensStatement(node, ancestors) ? ';' : ''}(0,${expression})`;
  replace(unit, node.start, node.end, text);
}
