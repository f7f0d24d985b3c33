import type { Resource } from '../core/types';
import { rowRoutes, type Row } from './support/collection';
import { demand, isText, matchesSearch } from './support/input';

export const products: Resource = () => {
  const rows: Row[] = [
    { id: 1, name: 'Green tea', price: 12, stock: 40 },
    { id: 2, name: 'Clay teapot', price: 48, stock: 6 },
    { id: 3, name: 'Bamboo tray', price: 25, stock: 14 },
    { id: 4, name: 'Porcelain cup', price: 9, stock: 0 },
  ];

  return {
    routes: {
      'GET /api/products': (request, response) =>
        response.json(rows.filter((row) => matchesSearch(request, row.name))),
      ...rowRoutes({
        path: '/api/products',
        noun: 'Product',
        rows,
        defaults: { name: '', price: 0, stock: 0 },
        validate: ({ name, price }) =>
          demand({
            name: !isText(name) && 'A product needs a name',
            price: !(Number(price) >= 0) && 'The price must be a number from 0',
          }),
      }),
    },
  };
};
