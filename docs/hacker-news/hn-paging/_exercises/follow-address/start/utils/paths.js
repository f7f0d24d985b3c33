// Patterns that the router and the models share.
export const LIST = [
  '/',
  '/:type(top|new|show|ask|job)/:page(\\d+)?',
];
export const ITEM = '/item/:id(\\d+)';
export const USER = '/user/:id';

// The list that the parameters of a LIST address stand for.
export const listOf = ({ type = 'top', page = 1 }) => ({
  type,
  page: Number(page),
});
