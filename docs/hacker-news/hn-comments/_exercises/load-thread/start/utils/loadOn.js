import { matchPath } from 'dva/router';

// Makes a subscription that dispatches its model's `load`
// whenever the address matches `path`.
export default function loadOn(path) {
  return ({ history, dispatch }) =>
    history.listen(({ pathname }) => {
      const match = matchPath(pathname, { path, exact: true });
      if (!match) return;
      dispatch({
        type: 'load',
        payload: match.params,
        pathname,
      });
    });
}
