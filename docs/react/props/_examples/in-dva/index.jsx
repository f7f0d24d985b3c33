import dva from 'dva';
import Review from './Review';

const app = dva();
app.model({
  namespace: 'review',
  state: { product: 'Clay teapot', rating: 3 },
  reducers: {
    rate: (state, { rating }) => ({ ...state, rating }),
  },
});
app.router(() => <Review />);
app.start('#root');
