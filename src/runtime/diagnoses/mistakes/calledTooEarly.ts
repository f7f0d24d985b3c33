import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';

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
      const { line = '', after = '' } = location ? source.around(location) : {};
      const call = new RegExp(`^[^\\n]*?\\b${helper}\\(\\s*([\\w$.]+)\\(`).exec(line + after);
      const fn = position === 0 ? call?.[1] : undefined;
      if (fn) report({ form: 'named', values: { helper, fn }, location });
      else if (isResult) report({ form: 'result', values: { helper }, location });
    });
  },
});
