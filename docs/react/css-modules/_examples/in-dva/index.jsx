import dva from 'dva';
import Order from './Order';

const app = dva();
app.model({
  namespace: 'status',
  state: 'unpaid',
  reducers: { pay: () => 'paid' },
});
app.router(() => <Order />);
app.start('#root');
