import type { AnyNode } from 'acorn';
import { isFunction, keyOf } from '../../../../analysis/syntax/nodes';
import type { Code, Source } from '../Source';
import { helperCalledBy } from './names';

const TAKES_OUT = /^(shift|pop|at|get|find|filter|slice|splice|concat|flat|values|map)$/;

/** Whether a value may have come from outside its function: as an argument, as a step's result, or in shared data. */
function isReceived(code: Code, node: AnyNode | null | undefined, seen = new Set<unknown>()): boolean {
  if (!node || seen.has(node)) return false;
  seen.add(node);
  const { script } = code;
  const any = (...parts: (AnyNode | null | undefined)[]): boolean =>
    parts.some((part) => isReceived(code, part, seen));

  switch (node.type) {
    case 'YieldExpression':
    case 'ThisExpression':
      return true;
    case 'ConditionalExpression':
      return any(node.consequent, node.alternate);
    case 'LogicalExpression':
      return any(node.left, node.right);
    case 'ArrayExpression':
      return any(...node.elements);
    case 'ObjectExpression':
      return any(...node.properties);
    case 'Property':
      return any(node.value);
    case 'SpreadElement':
      return any(node.argument);
    case 'ChainExpression':
      return any(node.expression);
    case 'MemberExpression':
      return any(node.object);
    case 'CallExpression': {
      const helper = helperCalledBy(code, node);
      if (helper) return (helper === 'all' || helper === 'race') && any(...node.arguments);
      const [first] = node.arguments;
      if (first && isFunction(first) && helperCalledBy(code, first.body)) return false;
      return TAKES_OUT.test(keyOf(node.callee) ?? '') && any(node.callee, ...node.arguments);
    }
    case 'Identifier': {
      const variable = script.variableOf(node);
      const kind = variable?.defs[0]?.type;
      if (!variable || kind !== 'Variable') return kind === 'Parameter';
      const isShared = (variable.scope.variableScope.block as unknown) !== script.closest(node, isFunction);
      return isShared || any(...variable.references.map(({ writeExpr }) => writeExpr as AnyNode | undefined));
    }
    default:
      return false;
  }
}

/** Whether any generator yields what it was given, so that a step which was handed on may still be carried out. */
export const yieldsReceivedSteps = (source: Source): boolean =>
  source
    .filesWith((text) => text.includes('yield'))
    .some((code) => code.script.all('YieldExpression').some(({ argument }) => isReceived(code, argument)));
