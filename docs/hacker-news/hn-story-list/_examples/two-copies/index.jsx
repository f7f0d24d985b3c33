import dva from 'dva';
import news from './models/news';
import Lists from './Lists';

const app = dva();
app.model(news);
app.router(() => <Lists />);
app.start('#root');
