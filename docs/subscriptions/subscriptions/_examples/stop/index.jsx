import dva from 'dva';
import meter from './models/meter';
import Taxi from './Taxi';

const app = dva();
app.model(meter);
app.router(() => (
  <Taxi
    onAdd={() => app.model(meter)}
    onRemove={() => app.unmodel('meter')}
  />
));
app.start('#root');
