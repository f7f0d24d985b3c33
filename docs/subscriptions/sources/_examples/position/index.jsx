import dva from 'dva';
import walk from './models/walk';
import Walk from './Walk';

const app = dva();
app.model(walk);
app.router(() => <Walk />);
app.start('#root');
