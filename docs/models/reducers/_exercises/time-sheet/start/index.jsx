import dva from 'dva';
import timer from './models/timer';
import Timer from './Timer';

const app = dva();
app.model(timer);
app.router(() => <Timer />);
app.start('#root');
