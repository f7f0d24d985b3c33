import type { AnyNode } from 'acorn';
import { isFunction, type FunctionNode } from '../../../analysis/syntax/nodes';
import type { Script } from '../../../analysis/syntax/Script';
import { defer } from '../../realm/natives';
import type { TracedStep } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { Fate, fateOf } from '../evidence/code/Follower';
import { helperCalledBy, pathOf } from '../evidence/code/names';

const returnsNothing = (script: Script, node: FunctionNode): boolean =>
  !node.generator &&
  node.body.type === 'BlockStatement' &&
  !script.all('ReturnStatement').some((each) => each.argument && script.closest(each, isFunction) === node);

/** `return yield call(…)` only passes the end on. */
const isPassedOn = (script: Script, node: AnyNode): boolean =>
  script.parentOf(node)?.type === 'ReturnStatement';

export const missingReturn = defineDiagnosis({
  id: 'missing-return',
  topic: 'requests',

  watch({ run, tracing, source, report }) {
    let requests = 0;
    /** The count when a saga last got the thread: a service may be called in the `yield` itself, before the step. */
    let requestsAtResume = 0;
    const requestsBefore = new WeakMap<TracedStep, number>();
    const judged = new Set<string>();
    run.observe(({ type }) => type === 'request-started' && (requests += 1));

    function judge({ location }: TracedStep): void {
      for (const [node, code] of source.at(location, 'YieldExpression')) {
        const step = node.argument;
        if (step?.type !== 'CallExpression' || isPassedOn(code.script, node)) continue;
        const given = helperCalledBy(code, step) === 'call' ? step.arguments[0] : step.callee;
        const [fn, service] = [given && pathOf(given), given && code.valueOf(given)];
        if (!fn || service?.kind !== 'function') continue;
        const { script } = service.context;
        // To start a request and not wait for it is right when nothing wants the result.
        if (returnsNothing(script, service.node) && fateOf(code, node) > Fate.dropped)
          report({ form: 'service', values: { fn }, location: script.locate(service.node) });
      }
    }

    tracing.observe({
      runStarted: () => (requestsAtResume = requests),
      stepStarted(step) {
        if (['call', 'promise', 'value'].includes(step.kind)) requestsBefore.set(step, requestsAtResume);
      },
      stepEnded(step, result) {
        requestsAtResume = requests;
        const before = requestsBefore.get(step);
        if (before === undefined || step.outcome !== 'done' || result !== undefined) return;
        const key = JSON.stringify(step.location ?? null);
        if (judged.has(key)) return;
        judged.add(key);
        // axios sends a little later.
        defer(() => (requests > before ? judge(step) : judged.delete(key)));
      },
    });
  },
});
