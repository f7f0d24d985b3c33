import type { AnyNode } from 'acorn';
import { keyOf, nameOf, textOf } from './syntax/nodes';
import type { NodeOf, Script } from './syntax/Script';

export interface Binding {
  /** The export's name, `default`, or `*` for the whole module. */
  imported: string;
  local: NodeOf<'Identifier'>;
}

export interface Import {
  specifier: string;
  line: number;
  bindings: Binding[];
}

export function importedName(
  node: NodeOf<'ImportSpecifier' | 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'>,
): string {
  if (node.type === 'ImportSpecifier') return nameOf(node.imported) ?? '';
  return node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** What a call of the real `require` asks for, if that is written out. */
export const requiredBy = (script: Script, node: AnyNode): string | undefined =>
  node.type === 'CallExpression' && script.isGlobal(node.callee, 'require')
    ? textOf(node.arguments[0])
    : undefined;

/** The names in `const a = require(…)`, `const a = require(…).b` and `const { b: a } = require(…)`. */
function bindingsOfRequire(script: Script, call: AnyNode): Binding[] {
  const parent = script.parentOf(call);
  const member = parent?.type === 'MemberExpression' ? keyOf(parent) : undefined;
  const declarator = parent && member ? script.parentOf(parent) : parent;
  if (declarator?.type !== 'VariableDeclarator') return [];
  const { id } = declarator;
  if (id.type === 'Identifier') return [{ imported: member ?? '*', local: id }];
  return (id.type === 'ObjectPattern' && !member ? id.properties : []).flatMap((property) => {
    const imported = keyOf(property);
    const local = property.type === 'Property' ? property.value : undefined;
    return imported && local?.type === 'Identifier' ? { imported, local } : [];
  });
}

/** Every `import`, `export … from`, `import()` and `require()` whose path is written out, but not `import type`. */
export function importsOf(script: Script): Import[] {
  const nodes = script.all(
    'ImportDeclaration',
    'ExportNamedDeclaration',
    'ExportAllDeclaration',
    'ImportExpression',
    'CallExpression',
  );
  return nodes.flatMap((node) => {
    const specifier = node.type === 'CallExpression' ? requiredBy(script, node) : textOf(node.source);
    if (specifier === undefined) return [];
    const declared = node.type === 'ImportDeclaration' ? node.specifiers : [];
    const bindings =
      node.type === 'CallExpression'
        ? bindingsOfRequire(script, node)
        : declared.map((each) => ({ imported: importedName(each), local: each.local }));
    return { specifier, line: script.locate(node).line, bindings };
  });
}

/** The package of an import: `dva` for `dva/router`. A file has none. */
export const packageOf = (specifier: string): string | undefined =>
  /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
