import dva from 'dva';
import courier from './models/courier';
import Courier from './Courier';

const app = dva({ onError: (error) => console.error(error) });
app.model(courier);
app.router(() => <Courier />);
app.start('#root');
