import type { SourceLocation } from '../../../protocol/location';
import { readInstruction } from '../../tracing/sagas/readInstruction';
import { defineDiagnosis } from '../diagnosis';
import { watchAbsentExports } from '../evidence/absentExports';
import { helpersOf } from '../evidence/HelperCalls';
import { isProbed, named } from '../evidence/probes';

/** The helpers for which there is advice. */
const ADVISED = ['delay', 'retry', 'debounce', 'putResolve', 'takeLeading', 'takeMaybe'] as const;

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

  watch(watch) {
    const { run, tracing, source, report } = watch;
    const { dvaSaga, importedSaga } = run.stack.traits;
    const lacking = ADVISED.filter((helper) => dvaSaga.lacks.includes(helper));
    const isNewer = (key: unknown): key is (typeof ADVISED)[number] =>
      lacking.some((helper) => helper === key);
    const reportHelper = (helper: string, location?: SourceLocation): void => {
      if (isNewer(helper)) report({ form: helper, location, cause: `${location?.file} ${helper}` });
    };
    watchAbsentExports(watch, { 'dva/saga': lacking }, reportHelper);

    tracing.observe({
      stepStarted({ kind, effect, location, run: { edition, name } }) {
        if (kind !== 'value' || Array.isArray(effect)) return;
        if (readInstruction(effect, edition === dvaSaga ? importedSaga : dvaSaga).kind === 'value') return;
        // One wrong import spoils every yield of its file.
        report({
          form: edition === dvaSaga ? 'newEffect' : 'oldEffect',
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
