import { createSelector } from 'reselect';

const selectProducts = (state) => state.shop.products;

// Products.jsx calls selectInStock(state).
export const selectInStock = createSelector(
  [selectProducts],
  (products) => {
    console.log('filtering');
    return products.filter(({ stock }) => stock > 0);
  },
);
