import dva from 'dva';
import autosave from './autosave';
import draft from './models/draft';
import Reply from './Reply';

const app = dva({ onAction: autosave });
app.model(draft);
app.router(() => <Reply />);
app.start('#root');
