import dva from 'dva';
import chat from './models/chat';
import Chat from './Chat';

const app = dva();
app.model(chat);
app.router(() => <Chat />);
app.start('#root');
