import dva from 'dva';
import profile from './models/profile';
import Profile from './Profile';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    dispatch({ type: 'profile/show', text: error.message });
  },
});
app.model(profile);
app.router(() => <Profile />);
app.start('#root');
