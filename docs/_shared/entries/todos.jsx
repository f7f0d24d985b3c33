import dva from 'dva';
import todos from './models/todos';
import Todos from './Todos';

const app = dva();
app.model(todos);
app.router(() => <Todos />);
app.start('#root');
