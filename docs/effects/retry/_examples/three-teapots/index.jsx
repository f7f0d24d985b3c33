import dva from 'dva';
import orders from './models/orders';
import Shop from './Shop';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.error(error.message);
  },
});
app.model(orders);
app.router(() => <Shop />);
app.start('#root');
