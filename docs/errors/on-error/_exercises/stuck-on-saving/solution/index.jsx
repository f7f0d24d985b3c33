import dva from 'dva';
import notice from './models/notice';
import profile from './models/profile';
import Profile from './Profile';

const app = dva({
  onError(error, dispatch) {
    dispatch({ type: 'notice/show', text: error.message });
  },
});
app.model(notice);
app.model(profile);
app.router(() => <Profile />);
app.start('#root');
