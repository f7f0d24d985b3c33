import dva from 'dva';
import items from './models/items';
import Comment from './Comment';

const app = dva();
app.model(items);
app.router(() => <Comment id={1} />);
app.start('#root');
