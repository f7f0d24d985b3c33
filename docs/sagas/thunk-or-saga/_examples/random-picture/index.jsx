import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { applyMiddleware, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import Album from './Album';
import reducer from './reducer';
import watchPictures from './sagas';

const sagas = createSagaMiddleware();
const store = createStore(reducer, applyMiddleware(sagas));
sagas.run(watchPictures);
store.dispatch({ type: 'PICTURE_REQUESTED' });

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Album />
  </Provider>,
);
