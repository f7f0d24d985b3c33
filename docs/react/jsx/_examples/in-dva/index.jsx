import dva from 'dva';
import Basket from './Basket';

const app = dva();
app.model({
  namespace: 'basket',
  state: 0,
  reducers: { add: (count) => count + 1 },
});
app.router(() => <Basket />);
app.start('#root');
