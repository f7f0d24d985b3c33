import { Route, Router, Switch } from 'dva/router';
import { Todo, Todos } from './routes/pages';

export default function router({ history }) {
  return (
    <Router history={history}>
      <Switch>
        <Route path="/todos/:id" component={Todo} />
        <Route component={Todos} />
      </Switch>
    </Router>
  );
}
