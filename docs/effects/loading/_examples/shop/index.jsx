import dva from 'dva';
import createLoading from 'dva-loading';
import shop from './models/shop';
import Shop from './Shop';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.error(error.message);
  },
});
app.use(createLoading({ except: ['shop/like'] }));
app.model(shop);
app.router(() => <Shop />);
app.start('#root');
