export default (store) => (next) => (action) => {
  localStorage.setItem('draft', store.getState().draft);
  return next(action);
};
