import dva from 'dva';
import createLoading from 'dva-loading';
import stories from './models/stories';
import Stories from './Stories';

const app = dva();
app.use(createLoading());
app.model(stories);
app.router(() => <Stories />);
app.start('#root');
