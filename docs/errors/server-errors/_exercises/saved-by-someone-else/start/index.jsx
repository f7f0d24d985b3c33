import dva from 'dva';
import product from './models/product';
import Editor from './Editor';

function onError(error, dispatch) {
  error.preventDefault();
  dispatch({ type: 'product/failed', text: error.message });
}

const app = dva({ onError });
app.model(product);
app.router(() => <Editor />);
app.start('#root');
