import dva from 'dva';
import busy from './busy';
import products from './models/products';
import Shop from './Shop';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.log('Failed:', error.message);
  },
});
app.use(busy);
app.model(products);
app.router(() => <Shop />);
app.start('#root');
