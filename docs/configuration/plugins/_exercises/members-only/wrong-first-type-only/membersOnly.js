function refused(state = null, action) {
  if (action.type === 'effectRefused') return action.name;
  return action.type === 'session/signIn' ? null : state;
}

export default function membersOnly(types) {
  function onEffect(effect, { put, select }, model, name) {
    if (name !== types[0]) return effect;
    return function* (...args) {
      const user = yield select((state) => state.session.user);
      if (user) yield effect(...args);
      else yield put({ type: 'effectRefused', name });
    };
  }

  return { extraReducers: { refused }, onEffect };
}
