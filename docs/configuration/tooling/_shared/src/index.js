import dva from 'dva';

const app = dva({
  onError: (error) => console.error(error.message),
});
app.model(require('./models/orders').default);
app.router(require('./router').default);
app.start('#root');
