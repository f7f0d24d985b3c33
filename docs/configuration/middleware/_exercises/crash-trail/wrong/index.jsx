import dva from 'dva';
import cart from './models/cart';
import Shop from './Shop';
import { recordTrail } from './trail';

const app = dva({ onAction: recordTrail });
app.model(cart);
app.router(() => <Shop />);
app.start('#root');
