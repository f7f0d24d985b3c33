import dva from 'dva';
import card from './models/card';
import Card from './Card';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.log('hook:', error.message);
  },
});
app.model(card);
app.router(() => <Card />);
app.start('#root');
