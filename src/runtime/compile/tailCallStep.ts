import { hidesEvaluatedCode } from '../realm/evaluateNamed';
import { wrap, type Step } from './step';

const MAY_END_IN_CALL = /^(Call|Chain|Conditional|Logical|Sequence|TaggedTemplate)Expression$/;

/** WebKit leaves a function that ends in a call out of the stack. Using the call's result keeps it there. */
export const tailCallStep: Step = (node, _ancestors, unit) => {
  if (!hidesEvaluatedCode()) return;
  const result =
    node.type === 'ReturnStatement' ? node.argument : node.type === 'ArrowFunctionExpression' && node.body;
  if (result && MAY_END_IN_CALL.test(result.type)) wrap(unit, result, '[(', ')][0]');
};
