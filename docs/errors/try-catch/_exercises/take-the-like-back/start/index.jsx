import dva from 'dva';
import likes from './models/likes';
import Post from './Post';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.log('hook:', error.message);
  },
});
app.model(likes);
app.router(() => <Post />);
app.start('#root');
