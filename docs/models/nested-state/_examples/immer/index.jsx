import dva from 'dva';
import immer from 'dva-immer';
import board from './models/board';
import Board from './Board';

const app = dva();
app.use(immer());
app.model(board);
app.router(() => <Board />);
app.start('#root');
