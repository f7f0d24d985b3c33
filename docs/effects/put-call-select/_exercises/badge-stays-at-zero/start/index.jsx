import dva from 'dva';
import badge from './models/badge';
import todos from './models/todos';
import Todos from './Todos';

const app = dva();
app.model(badge);
app.model(todos);
app.router(() => <Todos />);
app.start('#root');
