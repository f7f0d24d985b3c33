import dva from 'dva';
import probe from './models/probe';
import Probe from './Probe';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    const { message, status, code = 'none' } = error;
    const text = `${message} (status ${status}, code ${code})`;
    dispatch({ type: 'probe/show', text });
  },
});
app.model(probe);
app.router(() => <Probe />);
app.start('#root');
