import dva from 'dva';
import session from './models/session';
import profile from './models/profile';
import SignIn from './SignIn';

const app = dva();
app.model(session);
app.model(profile);
app.router(() => <SignIn />);
app.start('#root');
