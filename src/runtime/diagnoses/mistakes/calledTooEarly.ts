import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';
import { helperCalledBy, pathOf } from '../evidence/code/names';

/** Which argument of each helper is the function to run. */
const FUNCTION_ARGUMENT: Record<string, number> = {
  call: 0,
  fork: 0,
  spawn: 0,
  cps: 0,
  select: 0,
  apply: 1,
  takeEvery: 1,
  takeLatest: 1,
  takeLeading: 1,
  throttle: 2,
  debounce: 2,
  retry: 2,
};

const isUnderWay = (value: unknown): boolean =>
  value instanceof Promise || (isObject(value) && /Generator\]$/.test(Object.prototype.toString.call(value)));

export const calledTooEarly = defineDiagnosis({
  id: 'called-too-early',
  topic: 'put-call-select',

  watch({ run, source, helpers, report }) {
    helpers.listen(({ name: helper, args, effect }) => {
      const position = FUNCTION_ARGUMENT[helper];
      if (position === undefined) return;
      const isResult = isUnderWay(args[position]);
      if (effect && !isResult) return;

      // Any other value that the helper refused is this mistake only if the code shows a call in its place.
      const location = run.locate();
      const [fn] = source.at(location, 'CallExpression').flatMap(([node, code]) => {
        const given = position === 0 && helperCalledBy(code, node) === helper ? node.arguments[0] : undefined;
        return (given?.type === 'CallExpression' && pathOf(given.callee)) || [];
      });
      if (fn) report({ form: 'named', values: { helper, fn }, location });
      else if (isResult) report({ form: 'result', values: { helper }, location });
    });
  },
});
