import dva from 'dva';
import session from './models/session';
import profile from './models/profile';
import notifications from './models/notifications';
import posts from './models/posts';
import Home from './Home';

const app = dva();
app.model(session);
app.model(profile);
app.model(notifications);
app.model(posts);
app.router(() => <Home />);
app.start('#root');
