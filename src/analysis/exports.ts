import type { AnyNode } from 'acorn';
import { wordsOf } from './skim/tokens';
import { keyOf, nameOf, textOf } from './syntax/nodes';
import type { NodeOf, Script } from './syntax/Script';

export interface Export {
  /** What is exported, or the place where it is passed on. */
  node: AnyNode;
  /** For `export … from`. The name is `*` for the whole module. */
  from?: { specifier: string; name: string };
}

export interface Exports {
  named: Map<string, Export>;
  /** The specifiers of `export * from`. */
  stars: string[];
  /** What is assigned to `module.exports`. */
  commonJs?: AnyNode;
}

function declaredBy(script: Script, declaration: AnyNode): NodeOf<'Identifier'>[] {
  const variables = script.scopes.find(({ type }) => type === 'module')?.variables ?? [];
  return variables
    .flatMap(({ defs }) => defs)
    .filter(({ node, parent }) => [node, parent].includes(declaration as never))
    .map(({ name }) => name as NodeOf<'Identifier'>);
}

function readCommonJs(
  script: Script,
  { left, right }: NodeOf<'AssignmentExpression'>,
  exports: Exports,
): void {
  const isWhole = (node: AnyNode): boolean =>
    node.type === 'MemberExpression' && script.isGlobal(node.object, 'module') && keyOf(node) === 'exports';
  if (isWhole(left)) exports.commonJs = right;
  const name = keyOf(left);
  if (
    name &&
    left.type === 'MemberExpression' &&
    (isWhole(left.object) || script.isGlobal(left.object, 'exports'))
  )
    exports.named.set(name, { node: right });
}

export function exportsOf(script: Script): Exports {
  const exports: Exports = { named: new Map(), stars: [] };
  const { named, stars } = exports;
  for (const node of script.ast.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      named.set('default', { node: node.declaration });
    } else if (node.type === 'ExportAllDeclaration') {
      const specifier = textOf(node.source) ?? '';
      if (node.exported) named.set(nameOf(node.exported) ?? '', { node, from: { specifier, name: '*' } });
      else stars.push(specifier);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const id of node.declaration ? declaredBy(script, node.declaration) : [])
        named.set(id.name, { node: id });
      const specifier = textOf(node.source);
      for (const { local, exported } of node.specifiers) {
        const from = specifier === undefined ? undefined : { specifier, name: nameOf(local) ?? '' };
        named.set(nameOf(exported) ?? '', { node: local, from });
      }
    }
  }
  for (const assignment of script.all('AssignmentExpression')) readCommonJs(script, assignment, exports);
  return exports;
}

/** The types and interfaces that a file exports. The tree no longer has them. */
export function exportedTypesOf(path: string, text: string): string[] {
  const words = wordsOf(path, text).filter(({ value }) => value !== 'declare');
  return words.flatMap(({ type, value }, index) => {
    const [first, second = ''] = [words[index - 2]?.value, words[index - 1]?.value];
    return type === 'IdentifierName' && first === 'export' && /^(type|interface)$/.test(second) ? value : [];
  });
}
