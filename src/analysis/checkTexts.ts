import type { AnyNode } from 'acorn';
import { isFunction, keyOf, textOf, type FunctionNode } from './syntax/nodes';
import type { NodeOf, Script } from './syntax/Script';

/** Which argument of each function of the `check` module is shown to the reader. */
const SHOWN_ARGUMENT = new Map(Object.entries({ requirement: 0, expect: 1, assert: 1, expectToFail: 0 }));
const PHRASE = /\p{L} \p{L}/u;

export interface CheckTexts {
  /** In source order. `{name}` stands for what a template puts in. */
  texts: string[];
  /** Lines whose text is worked out in a way that cannot be followed. */
  unknownLines: number[];
}

/** The expressions that may give a node its value, through variables, loops and the arguments of helpers. */
function originsOf(script: Script, node: AnyNode, trail: AnyNode[] = []): AnyNode[] {
  if (trail.includes(node)) return [];
  const follow = (next: AnyNode | null | undefined): AnyNode[] =>
    next ? originsOf(script, next, [...trail, node]) : [];
  const itemsOf = (list: AnyNode): AnyNode[] =>
    follow(list).flatMap((array) =>
      array.type === 'ArrayExpression' ? array.elements.flatMap(follow) : array,
    );

  function argumentsOf(helper: FunctionNode, index: number): AnyNode[] {
    const around = script.parentOf(helper);
    if (around?.type === 'CallExpression' && around.callee.type === 'MemberExpression' && index === 0)
      return itemsOf(around.callee.object);
    const name = around?.type === 'VariableDeclarator' ? around.id : helper.id;
    const variable = name && script.variableOf(name);
    if (!variable) return [node];
    const calls = script.all('CallExpression').filter(({ callee }) => script.variableOf(callee) === variable);
    return calls.flatMap((call) => follow(call.arguments[index]));
  }

  function boundTo(target: AnyNode): AnyNode[] {
    const owner = script.parentOf(target);
    if (!owner) return [node];
    if (isFunction(owner)) return argumentsOf(owner, (owner.params as AnyNode[]).indexOf(target));
    if (owner.type === 'AssignmentPattern') return [...boundTo(owner), ...follow(owner.right)];
    if (owner.type === 'ArrayPattern') {
      const index = (owner.elements as unknown[]).indexOf(target);
      return boundTo(owner).flatMap((row) =>
        row.type === 'ArrayExpression' ? follow(row.elements[index]) : row,
      );
    }
    if (owner.type === 'Property') {
      const valueIn = (row: NodeOf<'ObjectExpression'>): AnyNode[] =>
        row.properties.flatMap((field) =>
          field.type === 'Property' && keyOf(field) === keyOf(owner) ? follow(field.value) : [],
        );
      return boundTo(script.parentOf(owner) ?? owner).flatMap((row) =>
        row.type === 'ObjectExpression' ? valueIn(row) : row,
      );
    }
    if (owner.type !== 'VariableDeclarator') return [node];
    if (owner.init) return follow(owner.init);
    const loop = script.closest(owner, ({ type }) => type !== 'VariableDeclaration');
    return loop?.type === 'ForOfStatement' ? itemsOf(loop.right) : [node];
  }

  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(follow);
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(follow);
  const declared = script.variableOf(node)?.identifiers[0];
  return declared ? boundTo(declared as AnyNode) : [node];
}

/** A template or a sum of strings, as its fixed texts and the expressions between them. */
function piecesOf(node: AnyNode): (string | AnyNode)[] {
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return [node.left, node.right].flatMap(piecesOf);
  if (node.type !== 'TemplateLiteral') return [textOf(node) ?? node];
  return node.quasis.flatMap(({ value }, index) => [
    value.cooked ?? '',
    ...node.expressions.slice(index, index + 1),
  ]);
}

function patternOf(pieces: (string | AnyNode)[]): string {
  const names: string[] = [];
  const placeholder = (hole: AnyNode): string => {
    const name = ((hole.type === 'Identifier' ? hole.name : keyOf(hole)) ?? '').replace(/\W/g, '') || 'value';
    const earlier = names.filter((other) => other === name).length;
    names.push(name);
    return `{${name}${earlier > 0 ? earlier + 1 : ''}}`;
  };
  return pieces.map((piece) => (typeof piece === 'string' ? piece : placeholder(piece))).join('');
}

/** What a check.js may show to the reader: titles of requirements, labels of values and its own messages. */
export function findCheckTexts(script: Script): CheckTexts {
  const texts = new Set<string>();
  const unknownLines = new Set<number>();
  const seen = new Set<AnyNode>();

  function collect(shown: AnyNode, isInserted: boolean): void {
    for (const origin of originsOf(script, shown)) {
      const pieces = piecesOf(origin);
      const pattern = patternOf(pieces);
      if (pieces[0] === origin && !isInserted) unknownLines.add(script.locate(shown).line);
      // What is put into a text is mostly data, such as a path, which has no translation.
      if (pieces[0] === origin || (isInserted && !PHRASE.test(pattern)) || seen.has(origin)) continue;
      seen.add(origin);
      texts.add(pattern);
      for (const piece of pieces) if (typeof piece !== 'string') collect(piece, true);
    }
  }

  for (const { callee, arguments: given } of script.all('CallExpression')) {
    const index = SHOWN_ARGUMENT.get((callee.type === 'Identifier' ? callee.name : keyOf(callee)) ?? '');
    const shown = index === undefined ? undefined : given[index];
    if (shown) collect(shown, false);
  }
  return { texts: [...texts], unknownLines: [...unknownLines] };
}
