import dva from 'dva';
import kitchen from './models/kitchen';
import Kitchen from './Kitchen';

const app = dva({ onError: (error) => console.error(error) });
app.model(kitchen);
app.router(() => <Kitchen />);
app.start('#root');
