import dva from 'dva';
import help from './models/help';
import Page from './Page';

const app = dva();
app.model(help);
app.router(() => <Page />);
app.start('#root');
