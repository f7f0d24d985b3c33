import dva from 'dva';
import basket from './models/basket';
import Row from './Row';

const app = dva();
app.model(basket);
app.router(() => (
  <>
    <Row id="tea" />
    <Row id="cup" />
  </>
));
app.start('#root');
