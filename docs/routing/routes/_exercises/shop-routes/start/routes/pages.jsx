import { Link } from 'dva/router';

const names = { 1: 'Green tea', 2: 'Clay teapot' };

export const Products = () => (
  <>
    <h2>Products</h2>
    <nav>
      <Link to="/products/1">Green tea</Link>
      <Link to="/products/2">Clay teapot</Link>
    </nav>
  </>
);

export const Product = ({ match }) => (
  <h2>{names[match.params.id] ?? 'Unknown product'}</h2>
);

export const NotFound = () => <h2>Page not found</h2>;
