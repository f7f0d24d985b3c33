export function creatorFor(type) {
  // Return a function that makes an action.
  return () => null;
}

export function handlerFor(dispatch, action) {
  // Return a function that sends the action.
  return () => null;
}
