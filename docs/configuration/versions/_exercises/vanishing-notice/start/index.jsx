import dva from 'dva';
import notice from './models/notice';
import Share from './Share';

const app = dva();
app.model(notice);
app.router(() => <Share />);
app.start('#root');
