export const creatorFor = (type) => (payload) => ({
  type: type,
  payload: payload,
});

export const handlerFor = (dispatch, action) => () =>
  dispatch(action);
