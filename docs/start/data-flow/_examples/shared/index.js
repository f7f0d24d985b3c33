import dva from 'dva';
import basket from './models/basket';
import Heading from './Heading';
import Product from './Product';

const app = dva();
app.model(basket);
app.router(() => (
  <div>
    <Heading />
    <Product name="Green tea" price={12} />
    <Product name="Clay teapot" price={48} />
  </div>
));
app.start('#root');
