import dva from 'dva';
import clock from './models/clock';
import Clock from './Clock';

const app = dva();
app.model(clock);
app.router(() => <Clock />);
app.start('#root');
