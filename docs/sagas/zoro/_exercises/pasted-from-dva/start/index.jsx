import zoro from '@opcjs/zoro';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import basket from './models/basket';
import Shop from './Shop';

const app = zoro();
app.model({ namespace: 'wallet', state: 100 });
app.model(basket);
const store = app.start();

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Shop />
  </Provider>,
);
