import dva from 'dva';
import queue from './models/queue';
import Board from './Board';

const app = dva();
app.model(queue);
app.router(() => <Board />);
app.start('#root');
