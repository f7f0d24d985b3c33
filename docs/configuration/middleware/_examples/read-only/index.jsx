import dva from 'dva';
import todos from './models/todos';
import Todos from './Todos';

const readOnly = () => (next) => (action) => {
  if (action.type !== 'todos/remove') return next(action);
  console.log('Blocked', action.type);
};

const app = dva({
  onAction: readOnly,
  onError: (error) => console.error(error.message),
});
app.model(todos);
app.router(() => <Todos />);
app.start('#root');
app._store.dispatch({ type: 'todos/load' });
