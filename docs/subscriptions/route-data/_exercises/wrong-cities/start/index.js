import dva from 'dva';
import cities from './models/cities';
import router from './router';

const app = dva({ onError: (error) => console.error(error) });
app.model(cities);
app.router(router);
app.start('#root');
