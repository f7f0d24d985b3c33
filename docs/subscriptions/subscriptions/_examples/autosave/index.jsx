import dva from 'dva';
import note from './models/note';
import Note from './Note';

const app = dva();
app.model(note);
app.router(() => <Note />);
app.start('#root');
