import request from '../utils/request';

const saveDone = (id, done) =>
  request(`/api/todos/${id}?delay=600`, {
    method: 'PATCH',
    body: JSON.stringify({ done }),
  });

export default {
  namespace: 'todos',
  state: [
    { id: 2, text: 'Write a model', done: false },
    { id: 3, text: 'Open a pull request', done: false },
  ],
  reducers: {
    mark: (todos, { id, done }) =>
      todos.map((todo) =>
        todo.id === id ? { ...todo, done } : todo,
      ),
  },
  effects: {
    *tick({ id, done }, { call, put }) {
      yield put({ type: 'mark', id, done });
      try {
        yield call(saveDone, id, done);
      } catch (error) {
        yield put({ type: 'mark', id, done: !done });
        throw error;
      }
    },
  },
};
