import { Route, routerRedux, Switch } from 'dva/router';
import App from './routes/App';
import ItemPage from './routes/ItemPage';
import ListPage from './routes/ListPage';
import NotFound from './routes/NotFound';
import UserPage from './routes/UserPage';
import { ITEM, LIST, USER } from './utils/paths';

const { ConnectedRouter } = routerRedux;

export default function router({ history }) {
  return (
    <ConnectedRouter history={history}>
      <App>
        <Switch>
          <Route exact path={LIST} component={ListPage} />
          <Route exact path={ITEM} component={ItemPage} />
          <Route exact path={USER} component={UserPage} />
          <Route component={NotFound} />
        </Switch>
      </App>
    </ConnectedRouter>
  );
}
