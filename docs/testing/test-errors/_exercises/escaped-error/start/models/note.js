export async function saveNote(text) {
  const response = await fetch('/api/todos', {
    method: 'POST',
    body: JSON.stringify({ text }),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
}

export default {
  namespace: 'note',
  state: { busy: false },
  reducers: {
    started: () => ({ busy: true }),
    failed: (state, { message }) => ({ ...state, message }),
    finished: (state) => ({ ...state, busy: false }),
  },
  effects: {
    *submit({ text }, { call, put }) {
      yield put({ type: 'started' });
      try {
        yield call(saveNote, text);
      } catch (error) {
        yield put({ type: 'failed', message: error.message });
      } finally {
        yield put({ type: 'finished' });
      }
    },
  },
};
