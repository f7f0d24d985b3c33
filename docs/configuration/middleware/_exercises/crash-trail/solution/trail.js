let trail = [];

export const getTrail = () => trail;

export const recordTrail = () => (next) => (action) => {
  if (!action.type.includes('@@')) {
    trail = [...trail, action.type].slice(-3);
  }
  return next(action);
};
