import dva from 'dva';
import settings from './models/settings';
import saved from './saved';
import Settings from './Settings';

const app = dva({
  initialState: { settings: { ...settings.state, ...saved } },
});
app.model(settings);
app.router(() => <Settings />);
app.start('#root');
