import { Link, Route, Router, Switch } from 'dva/router';
import Home from './routes/Home';

const Basket = () => <h2>Your basket</h2>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/basket">Basket</Link>
      </nav>
      <Switch>
        <Route path="/basket" component={Basket} />
        <Route component={Home} />
      </Switch>
    </Router>
  );
}
