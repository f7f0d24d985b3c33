import dva from 'dva';
import { createLogger } from 'redux-logger';
import session from './models/session';
import SignIn from './SignIn';

const hidePassword = () => (next) => (action) => {
  if (action.password) action.password = '***';
  return next(action);
};

const logger = createLogger({
  predicate: (getState, { type }) => !type.includes('@@'),
});

const app = dva({ onAction: [hidePassword, logger] });
app.model(session);
app.router(() => <SignIn />);
app.start('#root');
