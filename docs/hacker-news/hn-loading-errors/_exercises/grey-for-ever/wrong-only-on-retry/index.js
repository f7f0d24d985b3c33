import dva from 'dva';
import createLoading from 'dva-loading';
import errors from './models/errors';
import items from './models/items';
import lists from './models/lists';
import users from './models/users';
import router from './router';
import './index.css';

const app = dva({
  onError(error, dispatch, { effectArgs }) {
    error.preventDefault();
    dispatch({
      type: 'errors/save',
      payload: {
        pathname: effectArgs[0].pathname,
        message: error.message,
      },
    });
  },
});
app.use(createLoading());
app.model(errors);
app.model(items);
app.model(lists);
app.model(users);
app.router(router);
app.start('#root');
