import { wrap, type Step } from './step';

/** Shows each error to the run on its way into a `catch`, which may have no parameter, or take it apart. */
export const catchStep: Step = (node, _ancestors, unit) => {
  if (node.type === 'TryStatement' && node.handler)
    wrap(unit, node.block, '{try', 'catch(error){throw __caught(error)}}');
};
