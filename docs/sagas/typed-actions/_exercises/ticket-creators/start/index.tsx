import dva from 'dva';
import tickets from './models/tickets';
import Tickets from './Tickets';

const app = dva();
app.model(tickets);
app.router(() => <Tickets />);
app.start('#root');
