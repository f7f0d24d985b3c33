import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import Feed from './Feed';
import store from './store';

store.dispatch({ type: 'FEED_REQUESTED' });

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Feed />
  </Provider>,
);
