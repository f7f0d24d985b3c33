import dva from 'dva';
import { createLogger } from 'redux-logger';
import session from './models/session';
import SignIn from './SignIn';

const hidePassword = () => (next) => (action) =>
  next(
    'password' in action
      ? { ...action, password: '***' }
      : action,
  );

const logger = createLogger({
  predicate: (getState, { type }) => !type.includes('@@'),
});

const app = dva({ onAction: [hidePassword, logger] });
app.model(session);
app.router(() => <SignIn />);
app.start('#root');
