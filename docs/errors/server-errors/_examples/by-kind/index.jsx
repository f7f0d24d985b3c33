import dva from 'dva';
import session from './models/session';
import Account from './Account';
import { RequestError } from './utils/request';

function onError(error, dispatch) {
  error.preventDefault();
  const show = (text) =>
    dispatch({ type: 'session/show', text });
  if (!(error instanceof RequestError)) {
    console.error(error);
    show('Sorry, something went wrong');
  } else if (error.status === 401) {
    dispatch({ type: 'session/signOut' });
  } else {
    show(error.message);
  }
}

const app = dva({ onError });
app.model(session);
app.router(() => <Account />);
app.start('#root');
