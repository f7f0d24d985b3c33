import type { AnyNode } from 'acorn';
import type { SourceLocation } from '../../../protocol/location';
import { readInstruction } from '../../tracing/sagas/readInstruction';
import { defineDiagnosis } from '../diagnosis';
import { watchAbsentExports } from '../evidence/absentExports';
import { isProbed } from '../evidence/code/isProbed';
import { helperCalledBy, originalName } from '../evidence/code/names';
import { helpersOf } from '../evidence/HelperCalls';
import { isOnLine, type Code } from '../evidence/Source';

/** The helpers for which there is advice. */
const ADVISED = ['delay', 'retry', 'debounce', 'putResolve', 'takeLeading', 'takeMaybe'] as const;

/** Whether the helper that is read on a line is then called, with no asking if it is there. */
function isCalled(helper: string, line: number, code: Code): boolean {
  const { script } = code;
  return script
    .all('CallExpression')
    .flatMap<AnyNode>((call) =>
      /^(call|fork)$/.test(helperCalledBy(code, call) ?? '') ? call.arguments.slice(0, 1) : call.callee,
    )
    .some((called) => {
      const read = (script.variableOf(called)?.identifiers[0] as AnyNode | undefined) ?? called;
      return originalName(script, called) === helper && isOnLine(read, line) && !isProbed(script, called);
    });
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
    const judged = new Set<string>();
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
          const place = `${location?.file}:${location?.line} ${String(key)}`;
          const code = location && !judged.has(place) && source.file(location.file);
          judged.add(place);
          if (code && isCalled(String(key), location.line, code)) reportHelper(String(key), location);
          return Reflect.get(target, key, receiver);
        };
        if (helpers) Object.setPrototypeOf(helpers, new Proxy({}, { get }));
      },
    });
  },
});
