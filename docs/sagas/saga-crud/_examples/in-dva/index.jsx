import dva from 'dva';
import { reducer as form } from 'redux-form';
import products from './models/products';
import Shop from './Shop';

const app = dva({ extraReducers: { form } });
app.model(products);
app.router(() => <Shop />);
app.start('#root');
