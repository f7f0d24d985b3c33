import type { Files } from '../../../protocol/program';
import { request } from './request';

export const models: Files = {
  'models/todos.js': `// With no index.js, the models start by themselves.
// Paste one of your own over this, or drop its file here.
import { createTodo, queryTodos } from '@/services/todos';

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    save: (todos, { payload }) => payload,
    append: (todos, { payload }) => [...todos, payload],
  },
  effects: {
    *fetch(action, { call, put }) {
      const payload = yield call(queryTodos);
      yield put({ type: 'save', payload });
    },
    // Try the payload { text: 'Water the plants' }
    *create({ payload }, { call, put }) {
      const todo = yield call(createTodo, payload);
      yield put({ type: 'append', payload: todo });
    },
  },
};
`,
  'services/todos.js': `import request from '@/utils/request';

export const queryTodos = () => request('/api/todos');

export const createTodo = (todo) =>
  request('/api/todos', 'POST', todo);
`,
  'utils/request.js': request,
};
