import type { SourceLocation } from '../../../protocol/location';
import { readInstruction } from '../../tracing/sagas/readInstruction';
import { defineDiagnosis } from '../diagnosis';
import { watchAbsentExports } from '../evidence/absentExports';
import { helpersOf } from '../evidence/HelperCalls';
import { isProbed, named } from '../evidence/probes';

const NEWER_HELPERS = ['delay', 'retry', 'debounce', 'putResolve', 'takeLeading', 'takeMaybe'] as const;
type NewerHelper = (typeof NEWER_HELPERS)[number];

const isNewer = (key: unknown): key is NewerHelper => NEWER_HELPERS.includes(key as NewerHelper);

/** Whether the code that reads a helper on `line` goes on to call it without asking if it is there. */
function isCalled(helper: string, line: string, effectCode: string): boolean {
  const read = new RegExp(`(?:([\\w$]+)\\.)?\\b${helper}\\b(?:\\s*:\\s*([\\w$]+))?`).exec(line);
  if (!read) return false;
  const [, receiver, alias] = read;
  const name = receiver ? `${receiver}.${helper}` : (alias ?? helper);
  const code = `${line}\n${effectCode}`;
  const call = new RegExp(`${named(name)}\\s*\\(|\\b(call|fork)\\(\\s*${named(name)}`);
  return call.test(receiver ? line : code) && !isProbed(name, code);
}

export const wrongSagaVersion = defineDiagnosis({
  id: 'wrong-saga-version',
  topic: 'versions',
  messages: {
    newEffect:
      "This effect was made by redux-saga 1.x, but dva runs 0.16, which handed it straight back and did nothing. Use the helpers in the effect's second argument, and `delay` from `dva/saga`, not those of `redux-saga/effects`.",
    oldEffect:
      "This effect was made by dva's redux-saga 0.16, but this store runs 1.x, which did nothing with it. Import the helpers from `redux-saga/effects`.",
    delay:
      'dva runs redux-saga 0.16, which has no `delay` among its effect helpers. Import `delay` from `dva/saga` and write `yield call(delay, ms)`.',
    retry:
      'dva runs redux-saga 0.16, which has no `retry`. Write a loop around `try { return yield call(…) }`.',
    debounce:
      'dva runs redux-saga 0.16, which has no `debounce`. Make the effect `takeLatest`, and begin it with `yield call(delay, ms)`.',
    putResolve: 'dva runs redux-saga 0.16, which has no `putResolve`. Write `put.resolve` in its place.',
    takeLeading:
      'dva runs redux-saga 0.16, which has no `takeLeading`. Write a watcher that loops over `yield take(…)` and `yield call(…)`.',
    takeMaybe:
      'dva runs redux-saga 0.16, which has no `takeMaybe`. Use `effects.take.maybe` from `dva/saga` in its place.',
  },

  watch(watch) {
    const { run, tracing, source, report } = watch;
    const reportHelper = (helper: string, location?: SourceLocation): void => {
      if (isNewer(helper)) report({ form: helper, location, cause: `${location?.file} ${helper}` });
    };
    watchAbsentExports(watch, { 'dva/saga': [...NEWER_HELPERS] }, reportHelper);

    tracing.observe({
      stepStarted({ kind, effect, location, run: { version, name } }) {
        if (kind !== 'value' || Array.isArray(effect)) return;
        if (readInstruction(effect, version === '0.16' ? '1.x' : '0.16').kind === 'value') return;
        // One wrong import spoils every yield of its file.
        report({
          form: version === '0.16' ? 'newEffect' : 'oldEffect',
          location,
          cause: location?.file ?? name,
        });
      },

      // The effect's own `catch` often swallows the TypeError, so the read of the missing helper is what is heard.
      // A trap on the prototype leaves the helpers' keys, and `in`, as they were.
      runStarted(started) {
        const helpers = helpersOf(started);
        const get = (target: object, key: string | symbol, receiver: unknown): unknown => {
          const location = isNewer(key) ? run.locate() : undefined;
          if (location && isCalled(String(key), source.around(location).line, String(started.fn))) {
            reportHelper(String(key), location);
          }
          return Reflect.get(target, key, receiver);
        };
        if (helpers) Object.setPrototypeOf(helpers, new Proxy({}, { get }));
      },
    });
  },
});
