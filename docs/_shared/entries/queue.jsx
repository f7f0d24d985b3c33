import dva from 'dva';
import queue from './models/queue';
import Queue from './Queue';

const app = dva();
app.model(queue);
app.router(() => <Queue />);
app.start('#root');
