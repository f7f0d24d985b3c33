import type { AnyNode } from 'acorn';
import { importedName, requiredBy } from '../imports';
import { isFunction, keyOf, textOf, type FunctionNode } from '../syntax/nodes';
import type { NodeOf, Script } from '../syntax/Script';
import { KNOWN_CALLS } from './knownCalls';
import {
  memberOf,
  merge,
  stringIn,
  UNDEFINED,
  UNKNOWN,
  type Context,
  type ObjectValue,
  type Value,
} from './value';

export interface Modules {
  /** `name` is `*` for the whole module. */
  imported(importer: Script, specifier: string, name: string): Value;
  required(importer: Script, specifier: string): Value;
}

/** Bounds, past which a value is unknown: code may call itself, or double a string on each line. */
const DEEPEST = 200;
const MOST_CALLS = 20_000;
const LONGEST_TEXT = 1000;

function joined(parts: (string | undefined)[]): Value {
  const text = parts.join('');
  return parts.includes(undefined) || text.length > LONGEST_TEXT
    ? UNKNOWN
    : { kind: 'constant', value: text };
}

/** What a function gives back, if it has only one way to end. */
function resultOf(script: Script, node: FunctionNode): AnyNode | undefined {
  if (node.async || node.generator) return undefined;
  if (node.body.type !== 'BlockStatement') return node.body;
  const returns = script.all('ReturnStatement').filter((each) => script.closest(each, isFunction) === node);
  return (returns.length === 1 && returns[0]?.argument) || undefined;
}

/** Follows constants, imports, spreads and calls of simple functions. It reads the tree, and runs nothing. */
export class Evaluator {
  private readonly tops = new Map<Script, Context>();
  private depth = 0;
  private calls = 0;

  constructor(private readonly modules: Modules) {}

  /** Inside a function, its parameters are unknown. */
  valueOf(script: Script, node: AnyNode): Value {
    const top = this.tops.get(script) ?? { script, known: new Map() };
    this.tops.set(script, top);
    return this.evaluate(node, top);
  }

  private evaluate(node: AnyNode | null | undefined, context: Context): Value {
    if (!node || this.depth > DEEPEST) return UNKNOWN;
    const known = context.known.get(node);
    if (known) return known;
    // What depends on itself meets this.
    context.known.set(node, UNKNOWN);
    this.depth += 1;
    const value = this.read(node, context);
    this.depth -= 1;
    context.known.set(node, value);
    return value;
  }

  private read(node: AnyNode, context: Context): Value {
    const valueOf = (part: AnyNode | null | undefined): Value => this.evaluate(part, context);
    if (isFunction(node)) return { kind: 'function', node, context };
    switch (node.type) {
      case 'Literal':
        return { kind: 'constant', value: node.value };
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, index) => [
            value.cooked ?? undefined,
            tail ? '' : stringIn(valueOf(node.expressions[index])),
          ]),
        );
      case 'BinaryExpression':
        return node.operator === '+' ? joined([node.left, node.right].map(valueOf).map(stringIn)) : UNKNOWN;
      case 'Identifier':
        return this.readVariable(node, context);
      case 'MemberExpression':
        return memberOf(
          valueOf(node.object),
          keyOf(node) ?? (node.computed ? stringIn(valueOf(node.property)) : undefined),
        );
      case 'ObjectExpression':
        return this.readObject(node, context);
      case 'ArrayExpression':
        return this.readList(node.elements, context);
      case 'CallExpression':
        return this.readCall(node, context);
      default:
        return UNKNOWN;
    }
  }

  private readList(nodes: (AnyNode | null)[], context: Context): Value {
    if (nodes.some((node) => node?.type === 'SpreadElement')) return UNKNOWN;
    return { kind: 'array', items: nodes.map((node) => () => this.evaluate(node, context)) };
  }

  private readObject(node: NodeOf<'ObjectExpression'>, context: Context): ObjectValue {
    const { script, call } = context;
    const madeAt = call?.madeAt ?? script.locate(node);
    const parts = node.properties.map((property): Value => {
      if (property.type === 'SpreadElement') return this.evaluate(property.argument, context);
      const key = keyOf(property) ?? stringIn(this.evaluate(property.key, context));
      if (key === undefined) return UNKNOWN;
      const value = (): Value =>
        property.kind === 'init' ? this.evaluate(property.value, context) : UNKNOWN;
      return {
        ...merge([], madeAt),
        members: new Map([[key, { location: script.locate(property), value }]]),
      };
    });
    const object = merge(parts, madeAt);
    object.literals.push({ script, node });
    return object;
  }

  private readCall(node: NodeOf<'CallExpression'>, context: Context): Value {
    const { script } = context;
    const required = requiredBy(script, node);
    if (required !== undefined) return this.modules.required(script, required);
    const args = this.readList(node.arguments, context);
    if (args.kind !== 'array' || (this.calls += 1) > MOST_CALLS) return UNKNOWN;

    const madeAt = context.call?.madeAt ?? script.locate(node);
    const callee = this.evaluate(node.callee, context);
    if (callee.kind === 'package') {
      const known = KNOWN_CALLS.get([callee.specifier, ...callee.path].join('.'));
      return (
        known?.(
          args.items.map((item) => item()),
          madeAt,
        ) ?? UNKNOWN
      );
    }
    if (callee.kind !== 'function') return UNKNOWN;
    const outer = callee.context;
    const call = { node: callee.node, args: args.items, outer, madeAt };
    return this.evaluate(resultOf(outer.script, callee.node), {
      script: outer.script,
      known: new Map(),
      call,
    });
  }

  private readVariable(node: NodeOf<'Identifier'>, context: Context): Value {
    const { script } = context;
    const variable = script.variableOf(node);
    if (!variable && node.name === 'Object') return { kind: 'package', specifier: 'Object', path: [] };
    const [definition] = variable?.defs ?? [];
    if (!variable || !definition || variable.defs.length > 1) return UNKNOWN;
    if (variable.references.some((reference) => reference.isWrite() && !reference.init)) return UNKNOWN;

    // The call in which it was declared, or else the top of the file.
    let home = context;
    while (home.call && (home.call.node as unknown) !== variable.scope.variableScope.block)
      home = home.call.outer;
    const declared = definition.node as AnyNode;
    const target = definition.name as AnyNode;

    if (definition.type === 'ImportBinding') {
      const specifier = textOf(definition.parent.source as AnyNode) ?? '';
      return this.modules.imported(script, specifier, importedName(declared as NodeOf<'ImportSpecifier'>));
    }
    if (definition.type === 'FunctionName') return this.evaluate(declared, home);
    if (declared.type === 'VariableDeclarator')
      return this.unpack(
        target,
        home,
        (pattern) => pattern === declared.id && this.evaluate(declared.init, home),
      );
    if (definition.type !== 'Parameter' || !home.call) return UNKNOWN;
    const { args, node: called } = home.call;
    return this.unpack(target, home, (pattern) => {
      const index = (called.params as AnyNode[]).indexOf(pattern);
      return index >= 0 && (args[index]?.() ?? UNDEFINED);
    });
  }

  /** The value of one part of a pattern. `whole` knows the outermost pattern, and gives its value. */
  private unpack(part: AnyNode, context: Context, whole: (pattern: AnyNode) => Value | false): Value {
    const given = part.type !== 'RestElement' && whole(part);
    if (given) return given;
    const { script } = context;
    const parent = script.parentOf(part);
    if (parent?.type === 'AssignmentPattern') {
      const value = this.unpack(parent, context, whole);
      return value === UNDEFINED ? this.evaluate(parent.right, context) : value;
    }
    const object = parent?.type === 'Property' && script.parentOf(parent);
    return object ? memberOf(this.unpack(object, context, whole), keyOf(parent)) : UNKNOWN;
  }
}
