import dva from 'dva';
import { createMemoryHistory } from 'history';
import router from './router';

export function startHelp(selector, path) {
  const history = createMemoryHistory({
    initialEntries: [path],
  });
  const app = dva({ history });
  app.router(router);
  app.start(selector);
}
