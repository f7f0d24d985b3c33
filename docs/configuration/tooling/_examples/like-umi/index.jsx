import { create } from 'dva-core';
import createLoading from 'dva-loading';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import stock from './models/stock';
import Page from './pages/Stock';

// umi makes this list by looking through your folders.
const files = { stock };

const app = create();
app.use(createLoading());
for (const [name, model] of Object.entries(files)) {
  app.model({ namespace: name, ...model });
}
app.start();

createRoot(document.getElementById('root')).render(
  <Provider store={app._store}>
    <Page />
  </Provider>,
);
