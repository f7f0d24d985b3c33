import dva from 'dva';
import settings from './models/settings';
import views from './models/views';
import Shop from './Shop';

const app = dva();
app.model(settings);
app.model(views);
app.router(() => <Shop />);
app.start('#root');
