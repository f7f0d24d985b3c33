import dva from 'dva';
import createLoading from 'dva-loading';
import todos from './models/todos';
import Todos from './Todos';

const app = dva();
app.use(createLoading());
app.model({ namespace: 'todos', ...todos });
app.router(() => <Todos />);
app.start('#root');
