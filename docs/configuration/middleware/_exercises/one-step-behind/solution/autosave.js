export default (store) => (next) => (action) => {
  const result = next(action);
  localStorage.setItem('draft', store.getState().draft);
  return result;
};
