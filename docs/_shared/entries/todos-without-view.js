import dva from 'dva';
import todos from './models/todos';

const app = dva();
app.model(todos);
app.router(() => null);
app.start();

app._store.dispatch({ type: 'todos/load' });
