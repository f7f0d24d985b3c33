import { defineDiagnosis } from '../diagnosis';
import { isAsync } from '../evidence/isAsync';

type Hook = (create: unknown, ...rest: unknown[]) => unknown;

const HOOKS = ['useEffect', 'useLayoutEffect', 'useInsertionEffect'];
/** React calls what was returned much later, with no line of the program in the stack. */
const LATER_ERROR = /\bdestroy is not a function/;

export const badCleanup = defineDiagnosis({
  id: 'bad-cleanup',
  topic: 'route-data',

  watch({ run, report }) {
    /** A stack for each effect's source, since one for each render would be slow. */
    const sites = new Map<string, Error>();

    const watched = (hook: string, create: () => unknown): (() => unknown) => {
      const text = Function.prototype.toString.call(create);
      const site = sites.get(text) ?? new Error();
      sites.set(text, site);
      return () => {
        const cleanup = create();
        if (cleanup === undefined || typeof cleanup === 'function') return cleanup;
        const location = run.locate(site);
        run.blameEach(LATER_ERROR, location);
        report({ form: isAsync(create) ? 'async' : 'value', values: { hook }, location });
        return cleanup;
      };
    };

    run.wrapLibrary('react', (react) => {
      for (const name of HOOKS.filter((each) => each in react)) {
        react[name] = new Proxy(react[name] as Hook, {
          apply: (hook, _self, [create, ...rest]) =>
            hook(typeof create === 'function' ? watched(name, create) : create, ...rest),
        });
      }
      return react;
    });
  },
});
