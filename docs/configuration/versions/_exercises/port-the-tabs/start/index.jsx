import dva from 'dva';
import { browserHistory, Route, Router } from 'dva/router';
import Users from './Users';

const app = dva({ history: browserHistory });
app.router(({ history }) => (
  <Router history={history}>
    <Route component={Users} />
  </Router>
));
app.start('#root');
