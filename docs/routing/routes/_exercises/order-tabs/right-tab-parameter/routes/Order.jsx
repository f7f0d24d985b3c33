import { NavLink, Redirect, Route } from 'dva/router';
import { Delivery, Items, NoSuchTab } from './tabs';

const tabs = { items: Items, delivery: Delivery };

function Tab({ match }) {
  const { number, tab } = match.params;
  if (!tab) return <Redirect to={`/orders/${number}/items`} />;
  const Chosen = tabs[tab] ?? NoSuchTab;
  return <Chosen match={match} />;
}

export default function Order({ match }) {
  const { number } = match.params;
  return (
    <>
      <h2>Order {number}</h2>
      <nav>
        <NavLink to={`${match.url}/items`}>Items</NavLink>
        <NavLink to={`${match.url}/delivery`}>Delivery</NavLink>
      </nav>
      <Route path="/orders/:number/:tab?" component={Tab} />
    </>
  );
}
