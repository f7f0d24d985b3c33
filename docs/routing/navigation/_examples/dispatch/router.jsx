import { Route, Router, Switch } from 'dva/router';
import { Basket, Shop, Thanks } from './routes/Steps';

export default function router({ history }) {
  return (
    <Router history={history}>
      <Switch>
        <Route path="/basket" component={Basket} />
        <Route path="/thanks" component={Thanks} />
        <Route component={Shop} />
      </Switch>
    </Router>
  );
}
