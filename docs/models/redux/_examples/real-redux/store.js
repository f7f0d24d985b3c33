import {
  applyMiddleware,
  combineReducers,
  createStore,
} from 'redux';

const wallet = (balance = 100, { type, payload }) =>
  type === 'spend' ? balance - payload : balance;

const purchases = (count = 0, { type }) =>
  type === 'spend' ? count + 1 : count;

const noDebt = (store) => (next) => (action) => {
  const { type, payload } = action;
  if (type === 'spend' && payload > store.getState().wallet) {
    return next({ type: 'refused' });
  }
  return next(action);
};

export const store = createStore(
  combineReducers({ wallet, purchases }),
  applyMiddleware(noDebt),
);
