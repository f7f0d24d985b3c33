function makeAction(type, payload) {
  return { type: type, payload: payload };
}

export function creatorFor(type) {
  return makeAction.bind(null, type);
}

export function handlerFor(dispatch, action) {
  return dispatch.bind(null, action);
}
