import dva from 'dva';
import account from './models/account';
import Account from './Account';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    const reason =
      error.response?.data.message ?? error.message;
    dispatch({ type: 'account/failed', reason });
  },
});
app.model(account);
app.router(() => <Account />);
app.start('#root');
