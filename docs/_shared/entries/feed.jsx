import dva from 'dva';
import feed from './models/feed';
import Feed from './Feed';

const app = dva();
app.model(feed);
app.router(() => <Feed />);
app.start('#root');
