import dva from 'dva';
import inbox from './models/inbox';
import Inbox from './Inbox';

const app = dva();
app.model(inbox);
app.router(() => <Inbox />);
app.start('#root');
