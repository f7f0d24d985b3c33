import dva from 'dva';
import Call from './Call';
import call from './models/call';

const app = dva();

const start = () => app.model(call);
const hangUp = () => app.unmodel('call');

app.router(() => <Call onStart={start} onHangUp={hangUp} />);
app.start('#root');
