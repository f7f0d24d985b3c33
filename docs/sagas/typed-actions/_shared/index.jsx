import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { applyMiddleware, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import rootSaga from './sagas';
import { reducer } from './session';
import SignIn from './SignIn';

const sagas = createSagaMiddleware();
const store = createStore(reducer, applyMiddleware(sagas));
sagas.run(rootSaga);

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <SignIn />
  </Provider>,
);
