import dva from 'dva';
import draft from './models/draft';
import Note from './Note';

const app = dva();
app.model(draft);
app.router(() => <Note />);
app.start('#root');
