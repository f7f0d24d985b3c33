import dva from 'dva';
import scores from './models/scores';
import Scores from './Scores';

const app = dva();
app.model(scores);
app.router(() => <Scores />);
app.start('#root');
