import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { applyMiddleware, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import { reducer, watchPages } from './users';
import UserList from './UserList';

const sagas = createSagaMiddleware();
const store = createStore(reducer, applyMiddleware(sagas));
sagas.run(watchPages);

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <UserList />
  </Provider>,
);
