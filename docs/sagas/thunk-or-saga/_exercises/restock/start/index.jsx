import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import Stock from './Stock';
import store from './store';

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Stock />
  </Provider>,
);
