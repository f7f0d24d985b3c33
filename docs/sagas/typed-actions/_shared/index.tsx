import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { applyMiddleware, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import rootSaga from './sagas';
import UserList from './UserList';
import { reducer } from './users';

const sagas = createSagaMiddleware();
const store = createStore(reducer, applyMiddleware(sagas));
sagas.run(rootSaga);

createRoot(document.getElementById('root')!).render(
  <Provider store={store}>
    <UserList />
  </Provider>,
);
