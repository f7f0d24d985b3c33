import dva from 'dva';
import createLoading from 'dva-loading';
import feed from './models/feed';
import Feed from './Feed';

const app = dva();
app.use(createLoading({ except: ['feed/like'] }));
app.model(feed);
app.router(() => <Feed />);
app.start('#root');
