import dva from 'dva';
import person from './models/person';
import People from './People';

const app = dva();
app.model(person);
app.router(() => <People />);
app.start('#root');
