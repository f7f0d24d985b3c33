import zoro from '@opcjs/zoro';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import products from './models/products';
import Shop from './Shop';

const app = zoro();
app.model(products);
const store = app.start();

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Shop />
  </Provider>,
);
