import dva from 'dva';
import delivery from './models/delivery';
import Delivery from './Delivery';

const app = dva();
app.model(delivery);
app.router(() => <Delivery />);
app.start('#root');
