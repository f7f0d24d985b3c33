import dva from 'dva';
import order from './models/order';
import Order from './Order';
import createUndo from './undo';

const app = dva();
app.use(createUndo());
app.model(order);
app.router(() => <Order />);
app.start('#root');
