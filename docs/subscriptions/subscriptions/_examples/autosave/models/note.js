const saveText = (text) =>
  fetch('/api/todos/2', {
    method: 'PATCH',
    body: JSON.stringify({ text }),
  });

export default {
  namespace: 'note',
  state: { text: 'Write a model', saved: 'Write a model' },
  reducers: {
    edit: (state, { text }) => ({ ...state, text }),
    stored: (state, { text }) => ({ ...state, saved: text }),
  },
  effects: {
    *autosave(action, { call, put, select }) {
      const { text, saved } = yield select((all) => all.note);
      if (text === saved) return;
      yield call(saveText, text);
      yield put({ type: 'stored', text });
    },
  },
  subscriptions: {
    timer({ dispatch }) {
      const save = () => dispatch({ type: 'autosave' });
      const timer = setInterval(save, 1000);
      return () => clearInterval(timer);
    },
  },
};
