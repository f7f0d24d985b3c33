import dva from 'dva';
import parcel from './models/parcel';
import Parcel from './Parcel';

const app = dva();
app.model(parcel);
app.router(() => <Parcel />);
app.start('#root');
