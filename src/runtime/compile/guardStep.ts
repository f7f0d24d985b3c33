import type { AnyNode, BlockStatement } from 'acorn';
import { lineOf, wrap, type Step, type Unit } from './step';

function guardBlock(unit: Unit, block: BlockStatement, call: string): void {
  const lastDirective = block.body.findLast((statement) => 'directive' in statement && statement.directive);
  if (lastDirective) unit.edits.appendLeft(lastDirective.end, `;${call};`);
  else unit.edits.appendLeft(block.start + 1, `${call};`);
}

function guardLoop(unit: Unit, body: AnyNode, call: string): void {
  if (body.type === 'BlockStatement') guardBlock(unit, body, call);
  else wrap(unit, body, `{${call};`, '}');
}

/**
 * Calls the guard wherever code can start to repeat: loop bodies and function entries. It is also called
 * after each `await` and in each `catch`, so that a run which has ended cannot wake up in the next one.
 */
export const guardStep: Step = (node, _ancestors, unit) => {
  const call = (): string => `__guard(${lineOf(node)})`;
  switch (node.type) {
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return guardLoop(unit, node.body, `__guard(${lineOf(node)},true)`);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'CatchClause':
      if (node.body.type === 'BlockStatement') return guardBlock(unit, node.body, call());
      return wrap(unit, node.body, `(${call()},`, ')');
    case 'AwaitExpression':
      return wrap(unit, node, '__resume(', ')');
  }
};
