import type { AnyNode, ExportAllDeclaration, ExportNamedDeclaration, ImportDeclaration } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { importedName } from '../../../analysis/imports';
import { member, nameOf } from '../moduleSyntax';
import { replaceReference } from '../references';
import { replace } from '../step';
import type { ReadScript } from './readScript';
import { namespaceOf, quote, wantsComponent } from './specifiers';
import type { Surroundings, Target } from './Target';

type Declaration = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

/** One name that a declaration takes. `*` is the whole module. */
interface Taken {
  name: string;
  local?: string;
  exported?: string;
}

function takenBy(node: Declaration): Taken[] {
  if (node.type === 'ImportDeclaration')
    return node.specifiers.map((each) => ({ name: importedName(each), local: each.local.name }));
  if (node.type === 'ExportAllDeclaration')
    return node.exported ? [{ name: '*', exported: nameOf(node.exported) }] : [];
  return node.specifiers.map(({ local, exported }) => ({ name: nameOf(local), exported: nameOf(exported) }));
}

const written = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name));

function nativeStatement({ name, local, exported = '' }: Taken, source: string): string {
  const alias = local ?? written(exported);
  const clause = name === '*' ? `* as ${alias}` : `{ ${written(name)} as ${alias} }`;
  return `${local ? 'import' : 'export'} ${clause} from ${source};`;
}

/**
 * A browser refuses a whole app over one name that a module does not export by itself: a type, a property of
 * `module.exports`, a name that a library lacks. Each such name is read from the module's namespace instead.
 * Gives the statements that must stand before the code, which for CommonJS are all its imports.
 */
export async function rewriteImports(
  { unit, shape, commonJs }: ReadScript,
  around: Surroundings,
): Promise<string> {
  const declarations = unit.ast.body.filter((node): node is Declaration => 'source' in node && !!node.source);
  const exportedLocals = new Set(
    unit.ast.body.flatMap((node) =>
      node.type === 'ExportNamedDeclaration' && !node.source
        ? node.specifiers.map(({ local }) => nameOf(local))
        : [],
    ),
  );
  const uses = new Map<unknown, string>();
  const passedOn: string[] = [];
  let head = '';

  function looseStatement({ local, exported = '' }: Taken, value: string, spare: string): string {
    if (!local) return `var ${spare} = ${value}; export { ${spare} as ${written(exported)} };`;
    for (const { identifier } of unit.scope.set.get(local)?.references ?? []) uses.set(identifier, value);
    return exportedLocals.has(local) ? `var ${local} = ${value};` : '';
  }

  for (const [index, node] of declarations.entries()) {
    const request = shape.imports[index];
    // Vite reports what cannot be found.
    const target: Target = (request && (await around.find(request.specifier))) ?? {
      kind: 'module',
      file: '',
      has: () => true,
    };
    if (!request) continue;
    const [holder, source] = [`__import${index}`, quote(request, target)];
    const namespace = namespaceOf(holder, target);
    const isNative = ({ name }: Taken): boolean => wantsComponent(request, target) || target.has(name);
    const statements = takenBy(node).map((taken, place) =>
      isNative(taken)
        ? nativeStatement(taken, source)
        : looseStatement(
            taken,
            taken.name === '*' ? namespace : member(namespace, taken.name),
            `${holder}_${place}`,
          ),
    );
    if (shape.stars.includes(index)) {
      if (target.kind !== 'commonJs') statements.push(`export * from ${source};`);
      if (target.kind !== 'module') passedOn.push(namespace);
    }
    // In a TypeScript file Vite drops an unused namespace, and only a bare import is sure to run.
    const text = `;import ${source};import * as ${holder} from ${source};${statements.join('')}`;
    if (commonJs) head += text;
    replace(unit, node.start, node.end, commonJs ? ';' : text);
  }

  fullAncestor(unit.ast, (node, _state, ancestors) => {
    const value = uses.get(node);
    // In brackets, or `new A()` would construct the function that finds A.
    const isConstructed = (ancestors as AnyNode[]).some(
      (each) => each.type === 'NewExpression' && each.callee.start === node.start,
    );
    if (value && node.type === 'Identifier')
      replaceReference(unit, node, ancestors as AnyNode[], isConstructed ? `(${value})` : value);
  });
  return passedOn.length > 0 ? `${head}export var __passedOn = [${passedOn.join()}];` : head;
}
