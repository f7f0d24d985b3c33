import type { ModuleExports } from '../../run';
import { isObject } from '../../tracing/isObject';
import { defineDiagnosis } from '../diagnosis';
import { Fate, fateOf } from '../evidence/code/Follower';
import { originalName } from '../evidence/code/names';

type Creator = (...args: unknown[]) => { payload: object };

const CREATORS = ['push', 'replace', 'go', 'goBack', 'goForward'];

export const undispatchedAction = defineDiagnosis({
  id: 'undispatched-action',
  topic: 'navigation',

  watch({ run, tracing, source, report }) {
    /** dva's `put` copies an action, so it is known by its payload. */
    const dispatched = new WeakSet<object>();
    tracing.observe({
      actionIntercepted: ({ action: { payload } }) => isObject(payload) && dispatched.add(payload),
    });

    function judge(method: string, site: Error): void {
      const location = run.locate(site);
      const isDropped = source.at(location, 'CallExpression').some(([node, code]) => {
        const creator = code.valueOf(node.callee);
        const isRouters = creator.kind === 'package' && creator.path.includes('routerRedux');
        return (
          isRouters &&
          originalName(code.script, node.callee) === method &&
          fateOf(code, node) === Fate.dropped
        );
      });
      if (isDropped) report({ form: 'router', values: { method }, location });
    }

    const watch = (method: string, creator: Creator): Creator =>
      new Proxy(creator, {
        apply(create, _self, args) {
          const [action, site] = [create(...args), new Error()];
          queueMicrotask(() => dispatched.has(action.payload) || judge(method, site));
          return action;
        },
      });

    for (const library of ['dva', 'dva/router']) {
      run.wrapLibrary(library, (exports) => {
        const routerRedux = { ...(exports.routerRedux as ModuleExports) };
        for (const method of CREATORS.filter((name) => name in routerRedux))
          routerRedux[method] = watch(method, routerRedux[method] as Creator);
        return Object.assign(exports, { routerRedux });
      });
    }
  },
});
