import dva from 'dva';
import author from './models/author';
import router from './router';

const app = dva({ onError: (error) => console.error(error) });
app.model(author);
app.router(router);
app.start('#root');
