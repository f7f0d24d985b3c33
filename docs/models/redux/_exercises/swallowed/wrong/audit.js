export const audit = (store) => (next) => (action) => {
  console.log(action.type, store.getState());
  return next(action);
};
