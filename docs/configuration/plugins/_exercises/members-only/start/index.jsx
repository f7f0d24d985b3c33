import dva from 'dva';
import membersOnly from './membersOnly';
import post from './models/post';
import session from './models/session';
import Post from './Post';

const app = dva();
app.use(membersOnly(['post/like']));
app.model(post);
app.model(session);
app.router(() => <Post />);
app.start('#root');
