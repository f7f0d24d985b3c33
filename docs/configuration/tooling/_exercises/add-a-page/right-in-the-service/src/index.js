import dva from 'dva';
import suppliers from './models/suppliers';

const app = dva({
  onError: (error) => console.error(error.message),
});
app.model(require('./models/orders').default);
app.model(suppliers);
app.router(require('./router').default);
app.start('#root');
