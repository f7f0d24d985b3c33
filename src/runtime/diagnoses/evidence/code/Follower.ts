import type { AnyNode } from 'acorn';
import { isFunction, keyOf, type FunctionNode } from '../../../../analysis/syntax/nodes';
import { JSX_CALL } from '../../../../analysis/syntax/parseScript';
import type { NodeOf } from '../../../../analysis/syntax/Script';
import type { Code } from '../Source';
import { helperCalledBy, pathOf } from './names';

/** The most that can become of a value, from least to most. */
export const Fate = {
  dropped: 0,
  /** Logged, compared or taken apart. */
  read: 1,
  /** Given to a helper or returned by a generator, so that another saga may receive it. */
  handed: 2,
  /** Yielded, or gone where it cannot be followed. */
  kept: 3,
} as const;

/** What lies around the value, outermost first: an array, object or iterator; a promise; a function that returns it. */
export type Wrappers = ('box' | 'promise' | 'function')[];

const DEEPEST = 8;
const READERS = /^(Unary|Binary)Expression$|^TemplateLiteral$|^(If|Switch|While|DoWhile|For|ForIn)Statement$/;
const STORING_METHODS = /^(push|unshift|add|set)$/;
/** These call a function and ignore what it returns. */
const IGNORES_RESULT =
  /^(forEach|finally|setTimeout|setInterval|requestAnimationFrame|queueMicrotask|addEventListener)$/;

const settled = (wrappers: Wrappers): Wrappers =>
  wrappers[0] === 'promise' ? settled(wrappers.slice(1)) : wrappers;

/** Follows a value forwards through one file, along every path. When in doubt it answers `kept`. */
class Follower {
  private readonly seen = new Map<AnyNode, string[]>();

  constructor(private readonly code: Code) {}

  follow(node: AnyNode, wrappers: Wrappers): number {
    const { script } = this.code;
    const seen = this.seen.get(node) ?? [];
    if (seen.includes(String(wrappers))) return Fate.dropped;
    this.seen.set(node, [...seen, String(wrappers)]);
    const parent = script.parentOf(node);
    if (!parent || wrappers.length > DEEPEST) return Fate.kept;
    const around = script.parentOf(parent) ?? parent;
    const [outer, ...inner] = wrappers;

    switch (parent.type) {
      case 'ExpressionStatement':
        return Fate.dropped;
      case 'YieldExpression':
        return outer === 'promise' ? this.follow(parent, settled(wrappers)) : Fate.kept;
      case 'AwaitExpression':
        return this.follow(parent, settled(wrappers));
      case 'ConditionalExpression':
        return parent.test === node ? Fate.read : this.follow(parent, wrappers);
      case 'LogicalExpression':
      case 'SequenceExpression':
      case 'ChainExpression':
        return this.follow(parent, wrappers);
      case 'ArrayExpression':
        return this.follow(parent, ['box', ...wrappers]);
      case 'Property':
        return this.follow(around, ['box', ...wrappers]);
      case 'SpreadElement':
        return 'callee' in around ? Fate.kept : this.follow(around, wrappers);
      case 'VariableDeclarator':
        return this.bind(parent.id, wrappers);
      case 'AssignmentExpression':
        if (parent.left === node) return Fate.dropped;
        return Math.max(this.bind(parent.left, wrappers), this.follow(parent, wrappers));
      case 'ForOfStatement': {
        const { left } = parent;
        return this.bind(left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left, inner);
      }
      case 'ArrowFunctionExpression':
        return this.returned(parent, wrappers);
      case 'ReturnStatement':
        return this.returned(script.closest(node, isFunction) as FunctionNode | undefined, wrappers);
      case 'MemberExpression':
        if (!outer || parent.object !== node) return Fate.read;
        if (around.type === 'CallExpression' && around.callee === parent)
          return this.method(around, wrappers);
        return outer === 'box' ? this.follow(parent, inner) : Fate.kept;
      case 'CallExpression':
        if (parent.callee !== node) return this.argument(parent, node, wrappers);
        return this.follow(parent, outer === 'function' ? inner : wrappers);
      default:
        if (parent.type === 'TemplateLiteral' && around.type === 'TaggedTemplateExpression') return Fate.kept;
        return READERS.test(parent.type) ? Fate.read : Fate.kept;
    }
  }

  /** A function as a value, wherever it is used. */
  function(node: FunctionNode, wrappers: Wrappers): number {
    if (node.type === 'FunctionDeclaration') return this.bind(node.id, wrappers);
    return Math.max(this.follow(node, wrappers), node.id ? this.bind(node.id, wrappers) : Fate.dropped);
  }

  private returned(node: FunctionNode | undefined, wrappers: Wrappers): number {
    if (!node) return Fate.kept;
    if (node.generator) return Fate.handed;
    return this.function(node, node.async ? ['function', 'promise', ...wrappers] : ['function', ...wrappers]);
  }

  private bind(target: AnyNode | null | undefined, wrappers: Wrappers): number {
    const { script } = this.code;
    if (target?.type === 'MemberExpression') return this.store(target.object, wrappers);
    if (target?.type === 'AssignmentPattern') return this.bind(target.left, wrappers);
    if (target?.type === 'ObjectPattern' || target?.type === 'ArrayPattern') {
      const parts = target.type === 'ArrayPattern' ? target.elements : target.properties;
      const fates = parts.map((part) => {
        if (!part || wrappers.length === 0) return Fate.read;
        if (part.type === 'RestElement') return this.bind(part.argument, wrappers);
        return this.bind(part.type === 'Property' ? part.value : part, wrappers.slice(1));
      });
      return Math.max(Fate.read, ...fates);
    }
    const variable = target ? script.variableOf(target) : undefined;
    const [definition] = variable?.defs ?? [];
    const statement = definition && ((definition.parent ?? definition.node) as AnyNode);
    if (!variable || !statement || script.parentOf(statement)?.type.startsWith('Export')) return Fate.kept;
    const reads = variable.references.filter((reference) => reference.isRead());
    return Math.max(Fate.dropped, ...reads.map((read) => this.follow(read.identifier as AnyNode, wrappers)));
  }

  /** Only a container that was made for its variable is sure to have no other name. */
  private store(container: AnyNode, wrappers: Wrappers): number {
    const variable = this.code.script.variableOf(container);
    const writes = variable?.references.filter((reference) => reference.isWrite()) ?? [];
    const isOwn =
      variable?.defs[0]?.type === 'Variable' &&
      writes.every(({ writeExpr, partial }) => !partial && /^(Array|Object)Expr/.test(writeExpr?.type ?? ''));
    return isOwn ? this.bind(container, ['box', ...wrappers]) : Fate.kept;
  }

  /** A method of what holds the value. Its result and its callbacks are taken to get all of that. */
  private method(call: NodeOf<'CallExpression'>, wrappers: Wrappers): number {
    if (wrappers[0] === 'function') return Fate.kept;
    const name = keyOf(call.callee) ?? '';
    if (STORING_METHODS.test(name)) return Fate.dropped;
    const isPromise = wrappers[0] === 'promise';
    const fates = call.arguments
      .slice(0, isPromise ? Number(name === 'then') : undefined)
      .flatMap((given) => {
        if (!isFunction(given)) return given.type === 'Literal' ? [] : Fate.kept;
        return given.params.map((parameter) => this.bind(parameter, settled(wrappers)));
      });
    return Math.max(this.follow(call, name === 'entries' ? ['box', ...wrappers] : wrappers), ...fates);
  }

  private argument(call: NodeOf<'CallExpression'>, node: AnyNode, wrappers: Wrappers): number {
    const { callee } = call;
    const given: AnyNode[] = call.arguments;
    const position = given.indexOf(node);
    const path = pathOf(callee) ?? '';
    const name = keyOf(callee) ?? path;
    const helper = helperCalledBy(this.code, call);
    const [outer, ...inner] = wrappers;

    if (outer === 'function') {
      if (IGNORES_RESULT.test(name)) return Fate.dropped;
      if (/^(then|catch)$/.test(name) || (helper === 'call' && position === 0))
        return this.follow(call, ['promise', ...inner]);
      if (/^(map|flatMap|from)$/.test(name)) return this.follow(call, ['box', ...inner]);
    }
    // An element of the page ignores what its handlers return.
    if (path === JSX_CALL)
      return given[0]?.type === 'Literal' && inner[0] === 'function' ? Fate.dropped : Fate.kept;
    if (/^console\.|^JSON\.stringify$/.test(path)) return Fate.read;
    if (/^Promise\.(all|race|any|resolve)$/.test(path))
      return this.follow(call, ['promise', ...wrappers.filter((each) => each !== 'promise')]);
    if (helper === 'all' || helper === 'race') return Fate.kept;
    if (helper) return this.parameter(given[0], position - 1, wrappers, Fate.handed);
    if (callee.type === 'MemberExpression' && STORING_METHODS.test(name))
      return this.store(callee.object, wrappers);
    return this.parameter(callee, position, wrappers);
  }

  /** Into a function of this file. `otherwise` is the fate in any other, and the least in this one. */
  private parameter(
    callee: AnyNode | undefined,
    position: number,
    wrappers: Wrappers,
    otherwise?: number,
  ): number {
    const value = callee && position >= 0 ? this.code.valueOf(callee) : undefined;
    if (value?.kind !== 'function' || value.context.script !== this.code.script)
      return otherwise ?? Fate.kept;
    return Math.max(otherwise ?? Fate.dropped, this.bind(value.node.params[position], wrappers));
  }
}

/** What can become of an expression's value, or of the value that `wrappers` lie around. */
export const fateOf = (code: Code, node: AnyNode, wrappers: Wrappers = []): number =>
  new Follower(code).follow(node, wrappers);

/** What can become of the values that a generator function yields, apart from being run as a saga. */
export const fateOfYields = (code: Code, generator: FunctionNode): number =>
  new Follower(code).function(generator, ['function', 'box']);
