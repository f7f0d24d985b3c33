import { NavLink, Route, Router, Switch } from 'dva/router';
import Edit from './routes/Edit';
import List from './routes/List';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <NavLink exact to="/users">
          All users
        </NavLink>
        <NavLink to="/users/1/edit">Edit Mei</NavLink>
        <NavLink to="/users/2/edit">Edit Omar</NavLink>
      </nav>
      <Switch>
        <Route path="/users/:id/edit" component={Edit} />
        <Route component={List} />
      </Switch>
    </Router>
  );
}
