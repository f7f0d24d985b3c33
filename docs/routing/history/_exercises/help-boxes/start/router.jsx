import { NavLink, Route, Router, Switch } from 'dva/router';

const Delivery = () => <p>Parcels take three days.</p>;
const Cards = () => <p>We take all major cards.</p>;
const Returns = () => <p>Returns are free for a month.</p>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <NavLink to="/delivery">Delivery</NavLink>
        <NavLink to="/cards">Cards</NavLink>
        <NavLink to="/returns">Returns</NavLink>
      </nav>
      <Switch>
        <Route path="/delivery" component={Delivery} />
        <Route path="/cards" component={Cards} />
        <Route path="/returns" component={Returns} />
      </Switch>
    </Router>
  );
}
