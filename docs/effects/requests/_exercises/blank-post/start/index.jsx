import dva from 'dva';
import posts from './models/posts';
import Posts from './Posts';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.error(error.message);
  },
});
app.model(posts);
app.router(() => <Posts />);
app.start('#root');
