import dva from 'dva';
import thread from './models/thread';
import Thread from './Thread';

const app = dva();
app.model(thread);
app.router(() => <Thread />);
app.start('#root');
