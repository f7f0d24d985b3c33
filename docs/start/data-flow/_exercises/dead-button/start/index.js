import dva from 'dva';
import likes from './models/likes';
import Post from './Post';

const app = dva();
app.model(likes);
app.router(() => <Post />);
app.start('#root');
