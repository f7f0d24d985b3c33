import dva from 'dva';
import Likes from './Likes';

const app = dva();
app.model({
  namespace: 'likes',
  state: 0,
  reducers: { add: (likes) => likes + 1 },
});
app.router(() => <Likes />);
app.start('#root');
