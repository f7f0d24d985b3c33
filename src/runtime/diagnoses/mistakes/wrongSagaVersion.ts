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
