// The state: { 'products/load': number of runs under way }
function busy(state = {}, { type, name, by }) {
  if (type !== 'busy/change') return state;
  return { ...state, [name]: (state[name] ?? 0) + by };
}

function onEffect(effect, { put }, model, name) {
  return function* (...args) {
    yield put({ type: 'busy/change', name, by: 1 });
    try {
      yield effect(...args);
    } finally {
      yield put({ type: 'busy/change', name, by: -1 });
    }
  };
}

export default { extraReducers: { busy }, onEffect };
