import dva from 'dva';
import rate from './models/rate';
import Rate from './Rate';

const app = dva();
app.model(rate);
app.router(() => <Rate />);
app.start('#root');
