import dva from 'dva';
import { createLogger } from 'redux-logger';
import order from './models/order';
import Order from './Order';

const logger = createLogger({
  predicate: (getState, { type }) => type !== 'order/write',
  stateTransformer: (state) => state.order,
});

const app = dva({ onAction: [logger] });
app.model(order);
app.router(() => <Order />);
app.start('#root');
