import dva from 'dva';
import Tabs from './Tabs';

const app = dva();
app.model({
  namespace: 'basket',
  state: 0,
  reducers: { add: (count) => count + 1 },
});
app.router(() => <Tabs />);
app.start('#root');
