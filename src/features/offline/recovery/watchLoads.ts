// A client module: Docusaurus runs it once, before the first page.
import ExecutionEnvironment from '@docusaurus/ExecutionEnvironment';
import siteConfig from '@generated/docusaurus.config';
import routes from '@generated/routes';
import { findRegistration } from '../copy/registration';
import { checkForNewBuild } from '../../../kit/site/newBuild';

interface Route {
  component: { preload?(): Promise<unknown> };
  routes?: Route[];
}

async function canReload(): Promise<boolean> {
  return (await checkForNewBuild()) || (await findRegistration(siteConfig.baseUrl)) !== undefined;
}

/**
 * When the next page fails to load, Docusaurus reloads the tab. That is right after a deployment, but with no
 * network it trades the site for the browser's error page. Then the failure is left for `@theme/Loading` to show.
 */
function stayWhenOffline({ component, routes: children }: Route): void {
  children?.forEach(stayWhenOffline);
  const { preload } = component;
  if (!preload) return;
  component.preload = () =>
    preload().catch(async (error: unknown) => {
      // The first page is readable as it was served, which is better than a message in its place.
      if (document.documentElement.dataset.hasHydrated !== 'true' || (await canReload())) throw error;
    });
}

if (ExecutionEnvironment.canUseDOM) {
  (routes as Route[]).forEach(stayWhenOffline);
  const onError = ({ target, error }: ErrorEvent): void => {
    if (target instanceof HTMLScriptElement || error instanceof SyntaxError) void checkForNewBuild();
  };
  addEventListener('error', onError, true);
}
