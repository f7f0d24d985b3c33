import type { AnyNode, Program } from 'acorn';
import type { Scope } from 'eslint-scope';
import type MagicString from 'magic-string';

/** One file on its way through the compiler. No edit may add or remove a line break. */
export interface Unit {
  file: string;
  ast: Program;
  edits: MagicString;
  /** The module's own scope. `through` holds every use of a global. */
  scope: Scope;
}

/** Sees every node, children first. `ancestors` ends with the node itself. */
export type Step = (node: AnyNode, ancestors: AnyNode[], unit: Unit) => void;

export const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 1;

export const lineBreaksOf = (text: string): string => text.replace(/[^\n]/g, '');

/** Puts text around a node, outside whatever was put around it or its children before. */
export function wrap({ edits }: Unit, node: AnyNode, before: string, after: string): void {
  edits.prependRight(node.start, before);
  edits.appendLeft(node.end, after);
}

/** Replaces a range and keeps its line breaks, and the text that other steps put around it. */
export function replace({ edits }: Pick<Unit, 'edits'>, start: number, end: number, text: string): void {
  edits.update(start, end, text + lineBreaksOf(edits.original.slice(start, end)));
}

export const isFunction = (node: AnyNode): boolean =>
  node.type === 'FunctionDeclaration' ||
  node.type === 'FunctionExpression' ||
  node.type === 'ArrowFunctionExpression';
