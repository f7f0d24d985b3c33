import dva from 'dva';
import session from './models/session';
import SignIn from './SignIn';

const app = dva({ onError: (error) => console.error(error) });
app.model(session);
app.router(() => <SignIn />);
app.start('#root');
