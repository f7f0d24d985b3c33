import dva from 'dva';
import exporter from './models/exporter';
import Exporter from './Exporter';

const app = dva();
app.model(exporter);
app.router(() => <Exporter />);
app.start('#root');
