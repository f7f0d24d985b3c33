import dva from 'dva';
import shop from './models/shop';
import Controls from './Controls';
import Report from './Report';

const app = dva();
app.model(shop);
app.router(() => (
  <>
    <Controls />
    <Report />
  </>
));
app.start('#root');
