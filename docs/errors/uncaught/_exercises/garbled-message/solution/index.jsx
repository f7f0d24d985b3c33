import dva from 'dva';
import price from './models/price';
import Price from './Price';

const app = dva({
  onError(error, dispatch, { key = 'a subscription' } = {}) {
    dispatch({ type: 'price/warn', text: `Problem in ${key}` });
  },
});
app.model(price);
app.router(() => <Price />);
app.start('#root');
