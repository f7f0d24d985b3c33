import dva from 'dva';
import { createLogger } from 'redux-logger';
import session from './models/session';
import SignIn from './SignIn';

// Your middleware and the logger go here.

const app = dva();
app.model(session);
app.router(() => <SignIn />);
app.start('#root');
