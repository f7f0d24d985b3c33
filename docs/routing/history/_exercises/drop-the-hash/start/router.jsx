import { Link, Route, Router, Switch } from 'dva/router';

const Home = () => <h2>The tea shop</h2>;
const Basket = () => <h2>Your basket</h2>;
const NotFound = () => <h2>Page not found</h2>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/basket">Basket</Link>
      </nav>
      <Switch>
        <Route exact path="/" component={Home} />
        <Route path="/basket" component={Basket} />
        <Route component={NotFound} />
      </Switch>
    </Router>
  );
}
