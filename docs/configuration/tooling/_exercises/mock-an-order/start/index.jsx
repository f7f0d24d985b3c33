import dva from 'dva';
import tracking from './models/tracking';
import Tracking from './Tracking';

const app = dva();
app.model(tracking);
app.router(() => <Tracking />);
app.start('#root');
