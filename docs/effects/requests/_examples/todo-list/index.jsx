import dva from 'dva';
import todos from './models/todos';
import Todos from './Todos';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.error(error.message);
  },
});
app.model(todos);
app.router(() => <Todos />);
app.start('#root');
app._store.dispatch({ type: 'todos/load' });
