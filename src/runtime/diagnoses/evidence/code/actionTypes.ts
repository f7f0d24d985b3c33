import type { AnyNode } from 'acorn';
import { keyOf, nameOf, textOf } from '../../../../analysis/syntax/nodes';
import { stringIn, type Value } from '../../../../analysis/values/value';
import type { SourceLocation } from '../../../../protocol/location';
import type { Code, Source } from '../Source';
import { originalName } from './names';

const LISTENS = /^(take|actionChannel$|throttle$|debounce$)/;

const stringsIn = (value: Value): string[] =>
  value.kind === 'array' ? value.items.flatMap((item) => stringIn(item()) ?? []) : [stringIn(value) ?? ''];

/** The strings that follow `case`, which in a plain reducer are action types. */
export const caseLabels = (source: Source): { type: string; location: SourceLocation }[] =>
  source
    .filesWith((text) => text.includes('case'))
    .flatMap(({ script, valueOf }) =>
      script.all('SwitchCase').flatMap((node) => {
        const type = node.test && stringIn(valueOf(node.test));
        return type ? { type, location: script.locate(node) } : [];
      }),
    );

/** What holds each string that spells the type out: a property, a declaration, a call. */
export const holdersOf = (source: Source, type: string): (AnyNode | undefined)[] =>
  source
    .filesWith((text) => text.includes(type))
    .flatMap(({ script }) =>
      script
        .all('Literal', 'TemplateLiteral', 'Property')
        .filter((node) => (textOf(node) ?? keyOf(node)) === type)
        .map((node) => script.parentOf(node)),
    );

/** The expressions that a file matches something against. */
function patternsIn({ script }: Code): (AnyNode | null | undefined)[] {
  return script
    .all('SwitchCase', 'BinaryExpression', 'CallExpression')
    .flatMap<AnyNode | null | undefined>((node) => {
      if (node.type === 'SwitchCase') return node.test;
      if (node.type === 'BinaryExpression')
        return /^[=!]=/.test(node.operator) ? [node.left, node.right] : [];
      const { callee } = node;
      if (callee.type === 'MemberExpression' && keyOf(callee) === 'includes') return callee.object;
      return LISTENS.test(originalName(script, callee) ?? '') ? node.arguments : [];
    });
}

/** Whether a `take`, a comparison or a `case` looks out for the type, written out or through a constant. */
export function isLookedOutFor(source: Source, type: string): boolean {
  const constants = holdersOf(source, type).flatMap(
    (holder) => (holder?.type === 'VariableDeclarator' ? nameOf(holder.id) : keyOf(holder)) ?? [],
  );
  const words = [type, ...constants.filter((name) => name !== 'type')];
  return source
    .filesWith((text) => words.some((word) => text.includes(word)))
    .some((code) => patternsIn(code).some((node) => node && stringsIn(code.valueOf(node)).includes(type)));
}
