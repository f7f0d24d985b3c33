import dva from 'dva';
import session from './models/session';
import profile from './models/profile';
import permissions from './models/permissions';
import notifications from './models/notifications';
import Home from './Home';

const app = dva();
app.model(session);
app.model(profile);
app.model(permissions);
app.model(notifications);
app.router(() => <Home />);
app.start('#root');
