const trail = [];

export const getTrail = () =>
  trail.filter((type) => !type.includes('@@')).slice(-3);

export const recordTrail = () => (next) => (action) => {
  trail.push(action.type);
  return next(action);
};
