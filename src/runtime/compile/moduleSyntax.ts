import type { AnyNode, ExportDefaultDeclaration, Identifier, ImportDeclaration, Literal } from 'acorn';
import { replaceReference } from './references';
import { isFunction, lineOf, replace, type Step, type Unit } from './step';

export interface ImportRequest {
  specifier: string;
  line: number;
  /** The exports that it asks for by name. */
  names: string[];
  /** True for `import './a.css'`, which binds nothing. */
  bare: boolean;
}

export interface ModuleShape {
  /** In source order. The code reads the namespace of the first as `__import0`, and so on. */
  imports: ImportRequest[];
  /** Targets of `require('…')`: loaded beforehand, but run only when the call is reached. */
  requires: ImportRequest[];
  /** The expression behind each exported name. */
  exports: Map<string, string>;
  /** Indexes of the imports that `export *` passes on. */
  stars: number[];
  awaits: boolean;
}

const nameOf = (node: Identifier | Literal): string => ('name' in node ? node.name : String(node.value));
const member = (holder: string, name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? `${holder}.${name}` : `${holder}[${JSON.stringify(name)}]`;

/** Takes `import` and `export` out of a file and records what they said. Its step rewrites their uses. */
export class ModuleSyntax {
  readonly shape: ModuleShape = { imports: [], requires: [], exports: new Map(), stars: [], awaits: false };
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
    } else if (
      node.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      node.callee.name === 'require'
    ) {
      const [target] = node.arguments;
      if (target?.type !== 'Literal' || typeof target.value !== 'string') return;
      const bare = ancestors.at(-2)?.type === 'ExpressionStatement';
      this.shape.requires.push({ specifier: target.value, line: lineOf(node), names: [], bare });
    }
  };

  private request(source: Literal, names: string[], bare = false): string {
    const count = this.shape.imports.push({
      specifier: String(source.value),
      line: lineOf(source),
      names,
      bare,
    });
    return `__import${count - 1}`;
  }

  private readDeclaration(node: AnyNode): void {
    const { unit, shape } = this;
    if (node.type === 'ExportDefaultDeclaration') return this.readDefaultExport(node);
    if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      const { start, end } = node.declaration;
      for (const { name, identifiers } of unit.scope.variables) {
        const isDeclaredHere = identifiers.some(({ range }) => range && range[0] >= start && range[1] <= end);
        if (isDeclaredHere) shape.exports.set(name, name);
      }
      return replace(unit, node.start, start, ';');
    }

    if (node.type === 'ImportDeclaration') {
      this.readImport(node);
    } else if (node.type === 'ExportNamedDeclaration') {
      const holder =
        node.source &&
        this.request(
          node.source,
          node.specifiers.map(({ local }) => nameOf(local)),
        );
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
    const holder = this.request(node.source, names, node.specifiers.length === 0);
    for (const specifier of node.specifiers) {
      if (specifier.type === 'ImportNamespaceSpecifier') {
        this.bindings.set(specifier.local.name, holder);
      } else {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
        names.push(name);
        this.bindings.set(specifier.local.name, member(holder, name));
      }
    }
  }

  private readDefaultExport(node: ExportDefaultDeclaration): void {
    const { unit, shape } = this;
    const { declaration } = node;
    const name = declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id?.name;
    shape.exports.set('default', name || '_default');
    if (name) return replace(unit, node.start, declaration.start, ';');

    const before = unit.edits.original.slice(node.start, declaration.start);
    if (declaration.type === 'FunctionDeclaration') {
      // It stays a declaration, so that it is hoisted.
      const head = unit.edits.original.slice(
        declaration.start,
        declaration.params[0]?.start ?? declaration.body.start,
      );
      unit.edits.appendLeft(declaration.start + head.indexOf('('), ' _default');
      return replace(unit, node.start, declaration.start, ';');
    }
    const keywordsEnd = node.start + before.indexOf('default') + 'default'.length;
    replace(unit, node.start, keywordsEnd, ';const _default=');
    if (declaration.type === 'ClassDeclaration') unit.edits.appendLeft(node.end, ';');
  }
}
