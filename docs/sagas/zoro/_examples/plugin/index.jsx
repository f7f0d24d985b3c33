import zoro from '@opcjs/zoro';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import loading from './loading';
import shop from './models/shop';
import Shop from './Shop';

const app = zoro();
app.use(loading);
app.model(shop);
const store = app.start();

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Shop />
  </Provider>,
);
