import type { AnyNode } from 'acorn';
import { importedName } from '../../../../analysis/imports';
import { keyOf } from '../../../../analysis/syntax/nodes';
import type { NodeOf, Script } from '../../../../analysis/syntax/Script';
import { HELPERS } from '../HelperCalls';
import type { Code } from '../Source';

const MOST_ALIASES = 5;

/** What a value is called where it comes from: `put` for `fx.put`, and for the `send` of `{ put: send }`. */
export function originalName(script: Script, node: AnyNode, aliases = 0): string | undefined {
  if (node.type !== 'Identifier') return keyOf(node);
  const [definition] = script.variableOf(node)?.defs ?? [];
  if (definition?.type === 'ImportBinding') return importedName(definition.node as NodeOf<'ImportSpecifier'>);
  let holder = definition && script.parentOf(definition.name as AnyNode);
  if (holder?.type === 'AssignmentPattern') holder = script.parentOf(holder);
  const aliased = holder?.type === 'VariableDeclarator' && aliases < MOST_ALIASES ? holder.init : undefined;
  return keyOf(holder) ?? (aliased && originalName(script, aliased, aliases + 1)) ?? node.name;
}

/** `api.users.get` as text. Anything but a chain of names has none. */
export function pathOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  const owner = node.type === 'MemberExpression' && keyOf(node) && pathOf(node.object);
  return owner ? `${owner}.${keyOf(node)}` : undefined;
}

export const startOfChain = (node: AnyNode): AnyNode =>
  node.type === 'MemberExpression' ? startOfChain(node.object) : node;

export const isParameter = (script: Script, node: AnyNode): boolean =>
  script.variableOf(node)?.defs[0]?.type === 'Parameter';

function helperNamed(code: Code, node: AnyNode): string | undefined {
  const { script } = code;
  const name = originalName(script, node) ?? '';
  const isMember = node.type === 'MemberExpression';
  if (isMember && name === 'resolve')
    return helperNamed(code, node.object) === 'put' ? 'put.resolve' : undefined;
  if (!HELPERS.includes(name)) return undefined;
  // Not `Promise.all`, `axios.put`, or a `delay` of the program's own.
  const value = code.valueOf(node);
  if (value.kind === 'package') return /saga|^dva/.test(value.specifier) ? name : undefined;
  const isGiven = isMember ? isParameter(script, node.object) : script.variableOf(node);
  return value.kind === 'unknown' && isGiven ? name : undefined;
}

/** The helper that an expression calls, such as `put` or `put.resolve`, under whatever name. */
export const helperCalledBy = (code: Code, node: AnyNode | null | undefined): string | undefined =>
  node?.type === 'CallExpression' ? helperNamed(code, node.callee) : undefined;
