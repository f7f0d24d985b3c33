import dva from 'dva';
import wallet from './models/wallet';
import Wallet from './Wallet';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.error(error.message);
  },
});
app.model(wallet);
app.router(() => <Wallet />);
app.start('#root');
