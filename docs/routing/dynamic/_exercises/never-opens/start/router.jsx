import dynamic from 'dva/dynamic';
import { Route, Router } from 'dva/router';
import Menu from './components/Menu';

export default function router({ history, app }) {
  const Basket = dynamic({
    app,
    models: () => [import('./models/basket')],
    component: () => import('./routes/Basket'),
    LoadingComponent: () => <p>Loading…</p>,
  });

  return (
    <Router history={history}>
      <Menu />
      <Route path="/basket" component={Basket} />
    </Router>
  );
}
