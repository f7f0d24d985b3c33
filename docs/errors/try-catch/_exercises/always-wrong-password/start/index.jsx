import dva from 'dva';
import session from './models/session';
import SignIn from './SignIn';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.log('hook:', error.message);
  },
});
app.model(session);
app.router(() => <SignIn />);
app.start('#root');
