import dva from 'dva';
import account from './models/account';
import verify from './models/verify';
import Account from './Account';
import Verify from './Verify';
import { verifyWith } from './utils/client';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    const reason =
      error.response?.data.message ?? error.message;
    dispatch({ type: 'account/failed', reason });
  },
});
app.model(account);
app.model(verify);
app.router(() => (
  <>
    <Account />
    <Verify />
  </>
));
app.start('#root');

verifyWith(() => app._store.dispatch({ type: 'verify/ask' }));
