import dva from 'dva';
import card from './models/card';
import Card from './Card';

const app = dva();
app.model(card);
app.router(() => <Card />);
app.start('#root');
