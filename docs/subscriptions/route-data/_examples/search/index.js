import dva from 'dva';
import posts from './models/posts';
import router from './router';

const app = dva({ onError: (error) => console.error(error) });
app.model(posts);
app.router(router);
app.start('#root');
