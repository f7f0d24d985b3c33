import dva from 'dva';
import router from './router';

const app = dva();
app.model({
  namespace: 'session',
  state: { user: null },
  reducers: { become: (state, { user }) => ({ user }) },
});
app.router(router);
app.start('#root');
