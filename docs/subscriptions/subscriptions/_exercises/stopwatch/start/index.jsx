import dva from 'dva';
import stopwatch from './models/stopwatch';
import Stopwatch from './Stopwatch';

const app = dva();
app.model(stopwatch);
app.router(() => <Stopwatch />);
app.start('#root');
