import dva from 'dva';
import order from './models/order';
import Order from './Order';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    dispatch({ type: 'order/show', text: error.message });
  },
});
app.model(order);
app.router(() => <Order />);
app.start('#root');
