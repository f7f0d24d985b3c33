import { NavLink, routerRedux } from 'dva/router';
import Feedback from './components/Feedback';

const { ConnectedRouter } = routerRedux;

export default function router({ history }) {
  return (
    <ConnectedRouter history={history}>
      <nav>
        <NavLink to="/users">Users</NavLink>
        <NavLink to="/orders">Orders</NavLink>
      </nav>
      <Feedback />
    </ConnectedRouter>
  );
}
