import { NavLink, Redirect, Route, Switch } from 'dva/router';
import { Delivery, Items, NoSuchTab } from './tabs';

export default function Order({ match }) {
  const { number } = match.params;
  return (
    <>
      <h2>Order {number}</h2>
      <nav>
        <NavLink to={`/orders/${number}/items`}>Items</NavLink>
        <NavLink to={`/orders/${number}/delivery`}>
          Delivery
        </NavLink>
      </nav>
      <Switch>
        <Redirect
          exact
          push
          from="/orders/:number"
          to="/orders/:number/items"
        />
        <Route path="/orders/:number/items" component={Items} />
        <Route
          path="/orders/:number/delivery"
          component={Delivery}
        />
        <Route component={NoSuchTab} />
      </Switch>
    </>
  );
}
