import dva from 'dva';

const app = dva();
app.model({
  namespace: 'chat',
  state: null,
  effects: {
    *load() {},
    *send() {
      throw new Error('Not sent');
    },
  },
});
app.use({
  onAction: () => (next) => (action) => {
    console.log(action.type);
    return next(action);
  },
});
app.router(() => null);
app.start();
const { dispatch } = app._store;

dispatch({ type: 'chat/load' });
// → chat/load
// → chat/load/@@start
// → chat/load/@@end
dispatch({ type: 'chat/send' });
// → chat/send
// → chat/send/@@start
dispatch({ type: 'chat/load' });
// → chat/load
