import zoro from '@opcjs/zoro';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import basket from './models/basket';
import wallet from './models/wallet';
import Shop from './Shop';

const app = zoro({
  onError: (error) => console.log('onError:', error.message),
});
app.model(basket);
app.model(wallet);
const store = app.start();

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Shop />
  </Provider>,
);
