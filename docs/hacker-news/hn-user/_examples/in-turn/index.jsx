import dva from 'dva';
import stories from './models/stories';
import Submissions from './Submissions';

const app = dva();
app.model(stories);
app.router(() => <Submissions />);
app.start('#root');
