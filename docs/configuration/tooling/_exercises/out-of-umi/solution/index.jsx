import dva from 'dva';
import createImmer from 'dva-immer';
import createLoading from 'dva-loading';
import todos from './models/todos';
import Todos from './Todos';

const app = dva();
app.use(createLoading());
app.use(createImmer());
app.model({ namespace: 'todos', ...todos });
app.router(() => <Todos />);
app.start('#root');
