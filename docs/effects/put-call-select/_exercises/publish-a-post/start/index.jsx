import dva from 'dva';
import posts from './models/posts';
import session from './models/session';
import Composer from './Composer';

const app = dva();
app.model(posts);
app.model(session);
app.router(() => <Composer />);
app.start('#root');
