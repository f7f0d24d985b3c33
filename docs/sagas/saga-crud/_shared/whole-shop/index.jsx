import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import {
  applyMiddleware,
  combineReducers,
  createStore,
} from 'redux';
import { reducer as formReducer } from 'redux-form';
import createSagaMiddleware from 'redux-saga';
import products from './reducer';
import Routes from './router';
import rootSaga from './sagas';

const reducer = combineReducers({
  products,
  form: formReducer,
});
const sagas = createSagaMiddleware();
const store = createStore(reducer, applyMiddleware(sagas));
sagas.run(rootSaga);

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Routes />
  </Provider>,
);
