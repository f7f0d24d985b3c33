import { isObject } from '../../tracing/isObject';
import type { TracedRun } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { fateOfResult, type Fate } from '../evidence/fateOfResult';
import { followMakers, type Attributed } from '../evidence/followMakers';
import type { HelperCall } from '../evidence/HelperCalls';

/** A call and its stack. Reading a stack is slow, so that waits until the effect has gone unused. */
type Made = HelperCall & Attributed & { site: Error };

/** In a flood of effects, the first of each turn of the event loop stand for the rest. */
const MOST_AT_ONCE = 500;

const isAsync = (fn: unknown): boolean => /^\[object Async/.test(Object.prototype.toString.call(fn));

export const missingYield = defineDiagnosis({
  id: 'missing-yield',
  topic: 'put-call-select',

  watch({ run, tracing, source, helpers, report }) {
    const findMaker = followMakers(tracing);
    const yielded = new WeakSet<object>();
    const fates = new Map<string, Fate>();
    const madeBy = new WeakMap<TracedRun, Made[]>();
    const recent: Made[] = [];
    let hasAsyncEffect = false;

    const noteYielded = (value: unknown): void => {
      for (const each of Array.isArray(value) ? value : [value]) if (isObject(each)) yielded.add(each);
    };

    /** Reports the call if its effect is still unused and the code gives it one of the `hopeless` fates. */
    function judge({ name, effect, site }: Made, hopeless: Fate[]): Fate {
      const location = effect && !yielded.has(effect) ? run.locate(site) : undefined;
      if (!location) return 'kept';
      const key = `${location.file}:${location.line}:${name}`;
      const fate = fates.get(key) ?? fateOfResult(source, location, name);
      fates.set(key, fate);
      // The awaited helpers of an async effect are the mistake that has already been named.
      const isExplained = hasAsyncEffect && /\bawait\b/.test(source.around(location).line);
      if (hopeless.includes(fate) && !isExplained)
        report({ form: 'unyielded', values: { helper: name }, location });
      return fate;
    }

    function judgeRecent(): void {
      for (const call of recent.splice(0)) {
        const { maker } = call;
        // Outside a saga, an effect in a variable is a test's expected value or a thing to look at.
        const fate = judge(call, maker ? ['dropped', 'read'] : ['dropped']);
        if (fate !== 'passed' || !maker) continue;
        if (maker.outcome === 'done') judge(call, ['passed']);
        else madeBy.set(maker, [...(madeBy.get(maker) ?? []).slice(-20), call]);
      }
    }

    helpers.listen((call) => {
      if (/^(all|race)$/.test(call.name) && isObject(call.args[0])) noteYielded(Object.values(call.args[0]));
      if (recent.length >= MOST_AT_ONCE) return;
      const made: Made = { ...call, site: new Error() };
      findMaker(made);
      if (recent.push(made) === 1) queueMicrotask(judgeRecent);
    });

    tracing.observe({
      yielded: ({ value }) => noteYielded(value),
      stepStarted: ({ effect }) => noteYielded(effect),
      runStarted({ model, fn, name: effect }) {
        if (!model || !isAsync(fn)) return;
        hasAsyncEffect = true;
        const values = { effect, name: effect.slice(model.namespace.length + 1) };
        report({ form: 'async', values, location: source.findMember('effects', effect) });
      },
      runEnded(ended) {
        if (ended.outcome === 'done') for (const call of madeBy.get(ended) ?? []) judge(call, ['passed']);
      },
    });
  },
});
