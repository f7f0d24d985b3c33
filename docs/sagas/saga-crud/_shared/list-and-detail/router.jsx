import {
  Link,
  Redirect,
  Route,
  Router,
  Switch,
} from 'react-router-dom';
import history from './history';
import { Detail, List } from './pages';

export default function Routes() {
  return (
    <Router history={history}>
      <nav>
        <Link to="/products">All products</Link>
      </nav>
      <Switch>
        <Route path="/products/:id" component={Detail} />
        <Route path="/products" component={List} />
        <Redirect to="/products" />
      </Switch>
    </Router>
  );
}
