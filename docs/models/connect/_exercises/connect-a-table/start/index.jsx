import dva from 'dva';
import bell from './models/bell';
import filter from './models/filter';
import orders from './models/orders';
import Bell from './Bell';
import Orders from './Orders';

const app = dva();
app.model(bell);
app.model(filter);
app.model(orders);
app.router(() => (
  <>
    <Orders />
    <Bell />
  </>
));
app.start('#root');
