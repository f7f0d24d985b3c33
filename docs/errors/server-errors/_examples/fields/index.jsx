import dva from 'dva';
import signUp from './models/signUp';
import SignUp from './SignUp';

const app = dva({ onError: (error) => console.error(error) });
app.model(signUp);
app.router(() => <SignUp />);
app.start('#root');
