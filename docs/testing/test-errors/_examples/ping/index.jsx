import { createRoot } from 'react-dom/client';
import { Provider, useSelector } from 'react-redux';
import { applyMiddleware, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import { takeLatest } from 'redux-saga/effects';
import { ping } from './sagas';

const notes = {
  PING: 'Waiting for the server…',
  ANSWERED: 'The server answered.',
  TIMED_OUT: 'No answer in two seconds.',
};
const reducer = (note = '', { type }) => notes[type] ?? note;

const sagas = createSagaMiddleware();
const store = createStore(reducer, applyMiddleware(sagas));
sagas.run(function* watchPing() {
  yield takeLatest('PING', ping);
});

function Connection() {
  const note = useSelector((state) => state);
  const start = () => store.dispatch({ type: 'PING' });
  return (
    <>
      <button onClick={start}>Test connection</button>
      <p role="status">{note}</p>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <Provider store={store}>
    <Connection />
  </Provider>,
);
