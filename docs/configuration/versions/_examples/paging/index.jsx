import dva from 'dva';
import { Route, routerRedux } from 'dva/router';
import { createBrowserHistory } from 'history';
import Pager from './Pager';

const { ConnectedRouter } = routerRedux;

// dva 1: dva({ history: browserHistory })
const app = dva({ history: createBrowserHistory() });
app.router(({ history }) => (
  <ConnectedRouter history={history}>
    <Route path="/users" component={Pager} />
  </ConnectedRouter>
));
app.start('#root');
