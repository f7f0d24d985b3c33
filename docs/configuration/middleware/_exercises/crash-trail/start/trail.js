let trail = [];

export const getTrail = () => trail;

export const recordTrail = () => (next) => (action) => {
  // Remember the type here.
  return next(action);
};
