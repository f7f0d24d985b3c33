import { createSelector } from 'reselect';

export const selectProducts = (state) => state.products;
export const selectMinimum = (state) => state.minimum;
export const selectError = (state) => state.error;

const none = [];
export const selectLowStock = () => none;
