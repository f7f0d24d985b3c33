import dva from 'dva';
import { Route, Router } from 'dva/router';
import { createBrowserHistory } from 'history';
import Users from './Users';

const app = dva({ history: createBrowserHistory() });
app.router(({ history }) => (
  <Router history={history}>
    <Route component={Users} />
  </Router>
));
app.start('#root');
