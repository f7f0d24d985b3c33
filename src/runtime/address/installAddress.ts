import { fact } from '../../protocol/sentences/fact';
import { note } from '../note';
import { skimImports } from '../../analysis/skim/skimImports';
import type { Run } from '../run';
import { createHistory, createLocation, follow } from './browserObjects';
import { interceptNavigation } from './defaultActions';
import { SessionHistory } from './SessionHistory';

/** Every dva app makes a hash history and so moves to `/#/`; that alone is not routing. */
const HOME = ['/', '/#/'];
const MAKES_ROUTER = /\bRouter\b|\bcreate(Browser|Hash)History\b/;
const ROUTER_LIBRARY = /dva\/router|react-router/;
/** Not all that those libraries export needs an address: `matchPath` does not. */
const FOLLOWS_ADDRESS =
  /\b(\w+Router|Route|(Nav)?Link|Redirect|Prompt|routerRedux|use(History|Location|Params|RouteMatch))\b/;

const mentionsRouting = ([path, source]: [string, string]): boolean =>
  MAKES_ROUTER.test(source) ||
  (FOLLOWS_ADDRESS.test(source) && skimImports({ [path]: source }).some((name) => ROUTER_LIBRARY.test(name)));

/** Gives the program a `location` and a `history` that are backed by the preview's address bar. */
export function installAddress(run: Run): void {
  let routes = Object.entries(run.program.files).some(mentionsRouting);
  const report = (): void => {
    const { pathname, search, hash } = session.current.url;
    const url = pathname + search + hash;
    routes ||= !HOME.includes(url);
    if (routes)
      run.emit({ type: 'address', url, canGoBack: session.canGo(-1), canGoForward: session.canGo(1) });
  };
  const session = new SessionHistory(run.options.address ?? '/', report);

  const location = createLocation(session);
  for (const owner of [window, document]) {
    Object.defineProperty(owner, '__location', {
      configurable: true,
      get: () => location,
      set: (target: unknown) => follow(session, target),
    });
  }
  run.setGlobal('history', createHistory(session));
  run.setGlobal('open', (target: unknown) => {
    note('info', fact('preview.noWindows', { url: String(target) }));
    return null;
  });
  interceptNavigation(session);

  run.onCommand('navigate', ({ url }) => follow(session, url));
  run.onCommand('go', ({ delta }) => session.go(delta));
  run.beforeEntry(report);
}
