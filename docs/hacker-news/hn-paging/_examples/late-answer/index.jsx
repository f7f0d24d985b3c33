import dva from 'dva';
import lists from './models/lists';
import Lists from './Lists';

const app = dva();
app.model(lists);
app.router(() => <Lists />);
app.start('#root');
