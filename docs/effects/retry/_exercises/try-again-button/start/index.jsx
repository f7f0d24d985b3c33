import dva from 'dva';
import refunds from './models/refunds';
import Till from './Till';

const app = dva({ onError: (error) => console.error(error) });
app.model(refunds);
app.router(() => <Till />);
app.start('#root');
