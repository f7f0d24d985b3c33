import dva from 'dva';
import { createMemoryHistory } from 'history';
import router from './router';

const history = createMemoryHistory({
  initialEntries: ['/users'],
});
history.listen(() => {
  console.log(history.entries.map((step) => step.pathname));
});

const app = dva({ history });
app.router(router);
app.start('#root');
