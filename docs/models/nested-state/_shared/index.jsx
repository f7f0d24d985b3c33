import dva from 'dva';
import board from './models/board';
import Board from './Board';

const app = dva();
app.model(board);
app.router(() => <Board />);
app.start('#root');
