import dva from 'dva';
import settings from './models/settings';
import saved from './saved';
import Settings from './Settings';

const app = dva();
app.model({
  ...settings,
  state: { ...settings.state, ...saved },
});
app.router(() => <Settings />);
app.start('#root');
