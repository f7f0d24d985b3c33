export const audit = (store) => (next) => (action) => {
  next(action);
  console.log(action.type, store.getState());
};
