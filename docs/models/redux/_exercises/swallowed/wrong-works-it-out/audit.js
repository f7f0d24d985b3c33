export const audit = (store) => (next) => (action) => {
  console.log(action.type, store.getState() - action.payload);
  return next(action);
};
