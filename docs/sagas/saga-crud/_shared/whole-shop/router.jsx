import {
  Link,
  Redirect,
  Route,
  Router,
  Switch,
} from 'react-router-dom';
import history from './history';
import { Add, Detail, Edit, List } from './pages';

export default function Routes() {
  return (
    <Router history={history}>
      <nav>
        <Link to="/products">All products</Link>
        <Link to="/products/new">Add a product</Link>
      </nav>
      <Switch>
        <Route path="/products/new" component={Add} />
        <Route path="/products/:id/edit" component={Edit} />
        <Route path="/products/:id" component={Detail} />
        <Route path="/products" component={List} />
        <Redirect to="/products" />
      </Switch>
    </Router>
  );
}
