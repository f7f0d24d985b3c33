import dva from 'dva';
import items from './models/items';
import lists from './models/lists';
import router from './router';
import './index.css';

const app = dva();
app.model(items);
app.model(lists);
app.router(router);
app.start('#root');
