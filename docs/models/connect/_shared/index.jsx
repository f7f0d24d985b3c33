import dva from 'dva';
import shop from './models/shop';
import Controls from './Controls';
import Products from './Products';

const app = dva();
app.model(shop);
app.router(() => (
  <>
    <Controls />
    <Products />
  </>
));
app.start('#root');
