import dva from 'dva';
import { createHashHistory } from 'history';
import router from './router';

export function startHelp(selector, path) {
  const history = createHashHistory();
  history.replace(path);
  const app = dva({ history });
  app.router(router);
  app.start(selector);
}
