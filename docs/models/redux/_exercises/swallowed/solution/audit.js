export const audit = (store) => (next) => (action) => {
  const result = next(action);
  console.log(action.type, store.getState());
  return result;
};
