import dva from 'dva';
import shop from './models/shop';
import Shop from './Shop';

const app = dva({ onError: () => console.log('hook') });
app.model(shop);
app.router(() => <Shop />);
app.start('#root');
