import dva from 'dva';
import search from './models/search';
import Search from './Search';

const app = dva();
app.model(search);
app.router(() => <Search />);
app.start('#root');
