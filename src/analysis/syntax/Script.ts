import type { AnyNode, Program } from 'acorn';
import { analyze, type Scope, type Variable } from 'eslint-scope';
import type { Program as EstreeProgram } from 'estree';
import type { SourceLocation } from '../../protocol/location';

export type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>;

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as Partial<AnyNode> | null | undefined)?.type === 'string';

/** One parsed file, as plain JavaScript. Its lines are those of the source; its offsets and columns are not. */
export class Script {
  readonly scopes: Scope[];
  /** In source order, each before its children. */
  private readonly parents = new Map<AnyNode, AnyNode | undefined>();
  private readonly variables = new Map<unknown, Variable>();

  constructor(
    readonly path: string,
    /** As it was written. */
    readonly text: string,
    readonly ast: Program,
  ) {
    this.enter(ast);
    this.scopes = analyze(ast as unknown as EstreeProgram, {
      ecmaVersion: 2022,
      sourceType: 'module',
      ignoreEval: true,
    }).scopes;
    for (const variable of this.scopes.flatMap(({ variables }) => variables)) {
      const uses = variable.references.map(({ identifier }) => identifier);
      for (const identifier of [...variable.identifiers, ...uses]) this.variables.set(identifier, variable);
    }
  }

  /** Every node of these types, in source order. */
  all<Type extends AnyNode['type']>(...types: Type[]): NodeOf<Type>[] {
    return [...this.parents.keys()].filter((node): node is NodeOf<Type> => types.includes(node.type as Type));
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    return this.parents.get(node);
  }

  /** The nearest node around this one that passes the test. */
  closest(node: AnyNode, test: (around: AnyNode) => boolean): AnyNode | undefined {
    let around = this.parentOf(node);
    while (around && !test(around)) around = this.parentOf(around);
    return around;
  }

  /** The variable that an identifier declares or uses. A global has none. */
  variableOf(identifier: AnyNode): Variable | undefined {
    return this.variables.get(identifier);
  }

  isGlobal(node: AnyNode, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && !this.variableOf(node);
  }

  locate(node: AnyNode): SourceLocation {
    return { file: this.path, line: node.loc?.start.line ?? 1 };
  }

  private enter(node: AnyNode, parent?: AnyNode): void {
    this.parents.set(node, parent);
    for (const field of Object.values(node) as unknown[]) {
      if (isNode(field)) this.enter(field, node);
      else if (Array.isArray(field)) for (const item of field) if (isNode(item)) this.enter(item, node);
    }
  }
}
