import { createSelector } from 'reselect';

const selectSeen = (state) => state.seen;

export const selectError = (state) => state.error;
export const selectCurrent = (state) => state.seen.at(-1);
export const selectIsFull = (state) => state.seen.length >= 4;

// This one makes a new array, so it has to remember it.
export const selectEarlier = createSelector(
  [selectSeen],
  (seen) => seen.slice(0, -1).map(({ title }) => title),
);
