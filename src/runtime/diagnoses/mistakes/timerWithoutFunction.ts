import { defineDiagnosis } from '../diagnosis';
import { helperCalledBy, originalName, pathOf } from '../evidence/code/names';

export const timerWithoutFunction = defineDiagnosis({
  id: 'timer-without-function',
  topic: 'retry',

  watch({ run, source, report }) {
    function judge(timer: string): void {
      const location = run.locate();
      for (const [node, code] of source.at(location, 'CallExpression')) {
        const [given] = node.arguments;
        if (originalName(code.script, node.callee) !== timer) continue;
        const fn = given?.type === 'CallExpression' && pathOf(given.callee);
        if (given?.type === 'YieldExpression' || helperCalledBy(code, given))
          report({ form: 'step', values: { timer }, location });
        else if (fn) report({ form: 'called', values: { timer, fn }, location });
      }
    }

    // By then a check has put its own timers in place.
    run.beforeEntry(() => {
      for (const timer of ['setTimeout', 'setInterval'] as const) {
        const apply = (start: typeof setTimeout, self: unknown, args: unknown[]): unknown => {
          if (typeof args[0] !== 'function' && typeof args[0] !== 'string') judge(timer);
          return Reflect.apply(start, self, args);
        };
        run.setGlobal(timer, new Proxy(window[timer], { apply }));
      }
    });
  },
});
