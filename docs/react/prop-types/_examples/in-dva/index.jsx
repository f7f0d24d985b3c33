import dva from 'dva';
import Stock from './Stock';

const app = dva();
app.model({
  namespace: 'stock',
  state: 3,
  reducers: { sell: (count) => Math.max(0, count - 1) },
});
app.router(() => <Stock name="Clay teapot" />);
app.start('#root');
