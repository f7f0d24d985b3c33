import dva from 'dva';
import points from './models/points';
import Points from './Points';

function onError(error, dispatch) {
  error.preventDefault();
  dispatch({ type: 'points/show', text: error.message });
}

const app = dva({ onError });
app.model(points);
app.router(() => <Points />);
app.start('#root');
