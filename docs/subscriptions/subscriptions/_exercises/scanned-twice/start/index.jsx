import dva from 'dva';
import receipt from './models/receipt';
import Till from './Till';

const app = dva();
app.model(receipt);

function nextCustomer() {
  app.unmodel('receipt');
  app.model(receipt);
}

app.router(() => <Till onNext={nextCustomer} />);
app.start('#root');
