export default function membersOnly(types) {
  let member = false;
  return {
    onStateChange({ session }) {
      member = Boolean(session.user);
    },
    onEffect: (effect, { call, put }) =>
      function* (action) {
        yield member || !types.includes(action.type)
          ? call(effect, action)
          : put({ type: 'refuse', payload: action.type });
      },
    extraReducers: {
      refused(state = null, { type, payload }) {
        if (type === 'session/signIn') return null;
        return type === 'refuse' ? payload : state;
      },
    },
  };
}
