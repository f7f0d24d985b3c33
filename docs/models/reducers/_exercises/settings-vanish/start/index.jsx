import dva from 'dva';
import settings from './models/settings';
import Settings from './Settings';

const app = dva();
app.model(settings);
app.router(() => <Settings />);
app.start('#root');
