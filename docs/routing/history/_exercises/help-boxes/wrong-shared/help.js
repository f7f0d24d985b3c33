import dva from 'dva';
import { createMemoryHistory } from 'history';
import router from './router';

const history = createMemoryHistory();

export function startHelp(selector, path) {
  history.push(path);
  const app = dva({ history });
  app.router(router);
  app.start(selector);
}
