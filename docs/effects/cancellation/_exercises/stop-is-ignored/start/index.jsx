import dva from 'dva';
import timer from './models/timer';
import Stopwatch from './Stopwatch';

const app = dva();
app.model(timer);
app.router(() => <Stopwatch />);
app.start('#root');
