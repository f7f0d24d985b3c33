import dva from 'dva';
import Drafts from './Drafts';
import drafts from './models/drafts';

const app = dva();
app.model(drafts);

function startClean() {
  // Your code goes here.
}

app.router(() => <Drafts onSwitch={startClean} />);
app.start('#root');
