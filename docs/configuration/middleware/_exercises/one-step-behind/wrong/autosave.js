export default () => (next) => (action) => {
  if (action.text) localStorage.setItem('draft', action.text);
  return next(action);
};
