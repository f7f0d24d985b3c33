import { createStore } from './createStore';

const visits = (count = 0, { type }) =>
  type === 'visit' ? count + 1 : count;

const store = createStore(visits);
const stop = store.subscribe(() =>
  console.log('visits:', store.getState()),
);

store.dispatch({ type: 'visit' });
if (stop) stop();
store.dispatch({ type: 'visit' }); // Should print nothing.
