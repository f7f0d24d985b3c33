import { lineOf, wrap, type Step } from './step';

/** Notes the line of each `throw`, since a thrown string or plain object carries no stack. */
export const throwStep: Step = (node, _ancestors, unit) => {
  if (node.type === 'ThrowStatement') wrap(unit, node.argument, ` __thrown(${lineOf(node)},(`, '))');
};
