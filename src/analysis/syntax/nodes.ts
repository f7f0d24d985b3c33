import type { AnyNode } from 'acorn';
import type { NodeOf } from './Script';

export type FunctionNode = NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;

export const isFunction = (node: AnyNode): node is FunctionNode => node.type.includes('Function');

/** The text of a string, or of a template that has nothing put into it. */
export function textOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** A name that may be written in quotes, as in `import { 'a' as b }`. */
export const nameOf = (node: AnyNode): string | undefined =>
  node.type === 'Identifier' ? node.name : textOf(node);

/** The `b` of `a.b`, `a['b']` and `{ b: … }`, where it is written out. */
export function keyOf(node: AnyNode | undefined): string | undefined {
  if (node?.type !== 'Property' && node?.type !== 'MemberExpression') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  return node.computed ? textOf(key) : nameOf(key);
}
