import dva from 'dva';
import profile from './models/profile';
import router from './router';

const app = dva({ onError: (error) => console.error(error) });
app.model(profile);
app.router(router);
app.start('#root');
