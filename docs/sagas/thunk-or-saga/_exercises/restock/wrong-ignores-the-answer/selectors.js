import { createSelector } from 'reselect';

export const selectProducts = (state) => state.products;
export const selectMinimum = (state) => state.minimum;
export const selectError = (state) => state.error;

export const selectLowStock = createSelector(
  [selectProducts, selectMinimum],
  (products, minimum) =>
    products.filter(({ stock }) => stock < minimum),
);
