import dva from 'dva';
import board from './models/board';
import Dashboard from './Dashboard';

const app = dva({ onError: (error) => console.error(error) });
app.model(board);
app.router(() => <Dashboard />);
app.start('#root');
