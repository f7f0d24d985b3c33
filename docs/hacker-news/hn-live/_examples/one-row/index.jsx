import dva from 'dva';
import items from './models/items';
import Stories from './Stories';

const app = dva();
app.model(items);
app.router(() => <Stories />);
app.start('#root');
