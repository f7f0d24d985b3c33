import dva from 'dva';
import Drafts from './Drafts';
import drafts from './models/drafts';

const app = dva();
app.model(drafts);

function startClean() {
  app.replaceModel(drafts);
}

app.router(() => <Drafts onSwitch={startClean} />);
app.start('#root');
