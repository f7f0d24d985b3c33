import dva from 'dva';
import createLoading from 'dva-loading';
import guests from './models/guests';
import Guests from './Guests';

const app = dva({ onError: (error) => console.error(error) });
app.use(createLoading());
app.model(guests);
app.router(() => <Guests />);
app.start('#root');
