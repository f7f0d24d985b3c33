import dva from 'dva';
import Account from './Account';
import resetOn from './resetOn';

const app = dva();
app.use(resetOn('signOut'));
app.model({
  namespace: 'cart',
  state: 0,
  reducers: { add: (count) => count + 1 },
});
app.model({
  namespace: 'read',
  state: 0,
  reducers: { mark: (count) => count + 1 },
});
app.router(() => <Account />);
app.start('#root');
