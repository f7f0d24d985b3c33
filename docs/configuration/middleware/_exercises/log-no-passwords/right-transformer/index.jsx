import dva from 'dva';
import { createLogger } from 'redux-logger';
import session from './models/session';
import SignIn from './SignIn';

const logger = createLogger({
  predicate: (getState, action) => !/@@/.test(action.type),
  actionTransformer: ({ password, ...rest }) =>
    password === undefined
      ? rest
      : { ...rest, password: '***' },
});

const app = dva({ onAction: logger });
app.model(session);
app.router(() => <SignIn />);
app.start('#root');
