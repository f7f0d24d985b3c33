import dva from 'dva';
import photos from './models/photos';
import Photos from './Photos';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.error(error.message);
  },
});
app.model(photos);
app.router(() => <Photos />);
app.start('#root');
