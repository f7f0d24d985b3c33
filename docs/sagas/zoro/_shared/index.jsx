import zoro from '@opcjs/zoro';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import cities from './models/cities';
import Search from './Search';

const app = zoro();
app.model(cities);
const store = app.start();

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Search />
  </Provider>,
);
