import dva, { createMemoryHistory } from 'dva';
import router from './router';

export function startHelp(selector, path) {
  const history = createMemoryHistory();
  history.replace(path);
  const app = dva({ history });
  app.router(router);
  app.start(selector);
}
