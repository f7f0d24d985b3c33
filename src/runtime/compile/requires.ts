import type { AnyNode, CallExpression } from 'acorn';
import { keyOf, textOf } from '../../analysis/syntax/nodes';
import { EVERY_KEY, type Context } from '../modules/context';

const isRequire = (node: AnyNode): boolean => node.type === 'Identifier' && node.name === 'require';

/** A path in pieces. What is known only at run time is undefined. */
function piecesOf(node: AnyNode): (string | undefined)[] {
  if (node.type === 'TemplateLiteral')
    return node.quasis.flatMap(({ value, tail }) => [value.cooked ?? '', ...(tail ? [] : [undefined])]);
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [node.left, node.right].flatMap(piecesOf);
  return [textOf(node)];
}

/** What a path may name: itself if it is written out, or as in webpack the files that fit `./models/${name}`. */
export function targetOf(path: AnyNode): string | Context | undefined {
  const pieces = piecesOf(path);
  if (!pieces.includes(undefined)) return pieces.join('');
  const [first = '', ...rest] = pieces;
  const cut = first.lastIndexOf('/');
  if (cut < 0) return undefined;
  const pattern = [`.${first.slice(cut)}`, ...rest].map((piece) => piece?.replace(/[^\w/]/g, '\\$&') ?? '.*');
  return { folder: first.slice(0, cut), deep: true, pattern: new RegExp(`^${pattern.join('')}$`) };
}

function contextOf({ arguments: [folderNode, deepNode, patternNode] }: CallExpression): Context | undefined {
  const folder = textOf(folderNode);
  if (folder === undefined) return undefined;
  const deep = deepNode?.type !== 'Literal' || Boolean(deepNode.value);
  const pattern = patternNode?.type === 'Literal' && patternNode.value;
  return { folder, deep, pattern: pattern instanceof RegExp ? pattern : EVERY_KEY };
}

/** What a call of `require` or `require.context` asks for. */
export function requiredBy(node: AnyNode): string | Context | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const {
    callee,
    arguments: [path],
  } = node;
  if (isRequire(callee)) return path && targetOf(path);
  const isContext =
    callee.type === 'MemberExpression' && isRequire(callee.object) && keyOf(callee) === 'context';
  return isContext ? contextOf(node) : undefined;
}
