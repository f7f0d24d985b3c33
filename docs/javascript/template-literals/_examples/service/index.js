import dva from 'dva';
import posts from './models/posts';

const app = dva();
app.model(posts);
app.router(() => null);
app.start();

app._store.dispatch({
  type: 'posts/search',
  userId: 1,
  text: 'Q&A',
});
