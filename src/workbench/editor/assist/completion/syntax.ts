import type { CompletionContext } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';

export type SyntaxNode = ReturnType<typeof syntaxTree>['topNode'];
export type Read = (node: SyntaxNode | null | undefined) => string;

export const IDENTIFIER = /^[\w$]*$/;

const PROSE = new Set([
  'String',
  'TemplateString',
  'RegExp',
  'LineComment',
  'BlockComment',
  'JSXText',
  'JSXAttributeValue',
]);

export const readerOf =
  (text: { slice(from: number, to: number): { toString(): string } }): Read =>
  (node) =>
    node ? text.slice(node.from, node.to).toString() : '';

export const unquote = (text: string): string => text.replace(/^['"`]|['"`]$/g, '');

export const nodeAt = ({ state, pos }: CompletionContext): SyntaxNode =>
  syntaxTree(state).resolveInner(pos, -1);

export const isInCode = (context: CompletionContext): boolean => !PROSE.has(nodeAt(context).name);

export function closest(node: SyntaxNode | null, test: (node: SyntaxNode) => boolean): SyntaxNode | null {
  while (node && !test(node)) node = node.parent;
  return node;
}

/** The name of a property or method in an object literal. */
export const keyOf = (property: SyntaxNode | null | undefined, read: Read): string =>
  property?.name === 'Property'
    ? unquote(read(property.getChild('PropertyDefinition') ?? property.getChild('String', null, ':')))
    : '';

/** For a caret after `a.b.` or `a.b.c`: the receiver `a.b` (empty if it is no plain name) and where `c` starts. */
export function memberAccess(context: CompletionContext): { receiver: string; from: number } | undefined {
  const before = context.matchBefore(/[\w$.?]*\.[\w$]*/);
  if (!before || !isInCode(context)) return undefined;
  const dot = before.text.lastIndexOf('.');
  const receiver = before.text.slice(0, dot);
  if (/^\d|\.\.$/.test(receiver) || receiver === '.') return undefined;
  return { receiver: receiver.replaceAll('?', '').replace(/^\.{3}/, ''), from: before.from + dot + 1 };
}
