import type { AnyNode, ExportDefaultDeclaration, Identifier, ImportDeclaration, Literal } from 'acorn';
import type { Context } from '../modules/context';
import { namesDeclaredBy } from './declaredNames';
import { replaceReference } from './references';
import { requiredBy } from './requires';
import { isFunction, lineOf, replace, type Step, type Unit } from './step';

export interface ImportRequest {
  specifier: string;
  line: number;
  /** The exports that it asks for by name. */
  names: string[];
  /** Those of the names that it only exports again, which may be types. */
  passedOn?: string[];
  /** True for `import './a.css'`, which binds nothing. */
  bare: boolean;
}

export interface ModuleShape {
  /** In source order. The code reads the namespace of the first as `__import0`, and so on. */
  imports: ImportRequest[];
  /** Targets of `require('…')`: loaded beforehand, but run only when the call is reached. */
  requires: ImportRequest[];
  /** The same for `require.context(…)`, and for a `require` whose path is written out only in part. */
  contexts: (Context & Pick<ImportRequest, 'bare'>)[];
  /** The expression behind each exported name. */
  exports: Map<string, string>;
  /** Indexes of the imports that `export *` passes on. */
  stars: number[];
  awaits: boolean;
}

export const nameOf = (node: Identifier | Literal): string =>
  'name' in node ? node.name : String(node.value);
export const member = (holder: string, name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? `${holder}.${name}` : `${holder}[${JSON.stringify(name)}]`;

/** Takes `import` and `export` out of a file and records what they said. Its step rewrites their uses. */
export class ModuleSyntax {
  readonly shape: ModuleShape = {
    imports: [],
    requires: [],
    contexts: [],
    exports: new Map(),
    stars: [],
    awaits: false,
  };
  /** The expression for each imported name, and for each use of one. */
  private readonly bindings = new Map<string, string>();
  private readonly uses = new Map<unknown, string>();

  constructor(private readonly unit: Unit) {
    for (const node of unit.ast.body) this.readDeclaration(node);
    const { exports } = this.shape;
    for (const [name, local] of exports) exports.set(name, this.bindings.get(local) ?? local);
    for (const [name, expression] of this.bindings) {
      for (const { identifier } of unit.scope.set.get(name)?.references ?? [])
        this.uses.set(identifier, expression);
    }
  }

  readonly step: Step = (node, ancestors, unit) => {
    if (node.type === 'Identifier') {
      const expression = this.uses.get(node);
      if (expression) replaceReference(unit, node, ancestors, expression);
    } else if (node.type === 'ImportExpression') {
      replace(unit, node.start, node.start + 'import'.length, '__module.import');
    } else if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      replace(unit, node.start, node.end, '__module.meta');
    } else if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) {
      this.shape.awaits ||= !ancestors.some(isFunction);
    } else {
      const target = requiredBy(node);
      if (target === undefined) return;
      const bare = ancestors.at(-2)?.type === 'ExpressionStatement';
      if (typeof target === 'string')
        this.shape.requires.push({ specifier: target, line: lineOf(node), names: [], bare });
      else this.shape.contexts.push({ ...target, bare });
    }
  };

  private request(source: Literal, names: string[], passedOn: string[] = [], bare = false): string {
    const count = this.shape.imports.push({
      specifier: String(source.value),
      line: lineOf(source),
      names,
      passedOn,
      bare,
    });
    return `__import${count - 1}`;
  }

  private isOnlyExported(name: string): boolean {
    const { ast, scope } = this.unit;
    const [use, other] = scope.set.get(name)?.references ?? [];
    const isExport = (node: AnyNode): boolean =>
      node.type === 'ExportNamedDeclaration' &&
      node.specifiers.some(({ local }) => local === (use?.identifier as unknown));
    return !other && ast.body.some(isExport);
  }

  private readDeclaration(node: AnyNode): void {
    const { unit, shape } = this;
    if (node.type === 'ExportDefaultDeclaration') return this.readDefaultExport(node);
    if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      for (const name of namesDeclaredBy(node.declaration)) shape.exports.set(name, name);
      return replace(unit, node.start, node.declaration.start, ';');
    }

    if (node.type === 'ImportDeclaration') {
      this.readImport(node);
    } else if (node.type === 'ExportNamedDeclaration') {
      const names = node.specifiers.map(({ local }) => nameOf(local));
      const holder = node.source && this.request(node.source, names, names);
      for (const { local, exported } of node.specifiers) {
        shape.exports.set(nameOf(exported), holder ? member(holder, nameOf(local)) : nameOf(local));
      }
    } else if (node.type === 'ExportAllDeclaration') {
      const holder = this.request(node.source, []);
      if (node.exported) shape.exports.set(nameOf(node.exported), holder);
      else shape.stars.push(shape.imports.length - 1);
    } else {
      return;
    }
    replace(unit, node.start, node.end, ';');
  }

  private readImport(node: ImportDeclaration): void {
    const names: string[] = [];
    const passedOn: string[] = [];
    const holder = this.request(node.source, names, passedOn, node.specifiers.length === 0);
    for (const specifier of node.specifiers) {
      if (specifier.type === 'ImportNamespaceSpecifier') {
        this.bindings.set(specifier.local.name, holder);
      } else {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
        names.push(name);
        if (this.isOnlyExported(specifier.local.name)) passedOn.push(name);
        this.bindings.set(specifier.local.name, member(holder, name));
      }
    }
  }

  private readDefaultExport(node: ExportDefaultDeclaration): void {
    const { unit, shape } = this;
    const { declaration } = node;
    const name = declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id?.name;
    const spare = unit.scope.set.has('_default') ? '__default' : '_default';
    shape.exports.set('default', name || spare);
    if (name) return replace(unit, node.start, declaration.start, ';');

    const before = unit.edits.original.slice(node.start, declaration.start);
    if (declaration.type === 'FunctionDeclaration') {
      // It stays a declaration, so that it is hoisted.
      const head = unit.edits.original.slice(
        declaration.start,
        declaration.params[0]?.start ?? declaration.body.start,
      );
      unit.edits.appendLeft(declaration.start + head.indexOf('('), ` ${spare}`);
      return replace(unit, node.start, declaration.start, ';');
    }
    const keywordsEnd = node.start + before.indexOf('default') + 'default'.length;
    replace(unit, node.start, keywordsEnd, `;const ${spare}=`);
    if (declaration.type === 'ClassDeclaration') unit.edits.appendLeft(node.end, ';');
  }
}

/** True when a file assigns to `module.exports` or `exports` in place of using `export`. */
export const isCommonJs = ({ scope }: Unit, { exports, stars }: ModuleShape): boolean =>
  exports.size + stars.length === 0 &&
  scope.through.some(({ identifier }) => ['module', 'exports'].includes(identifier.name));
