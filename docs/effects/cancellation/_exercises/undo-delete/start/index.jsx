import dva from 'dva';
import todo from './models/todo';
import Todo from './Todo';

const app = dva();
app.model(todo);
app.router(() => <Todo />);
app.start('#root');
