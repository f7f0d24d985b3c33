import { connect } from 'dva';
import { routerRedux } from 'dva/router';

function Pager({ location, dispatch }) {
  // dva 1: location.query.page
  const params = new URLSearchParams(location.search);
  const page = Number(params.get('page') ?? 1);

  const go = (to) =>
    dispatch(routerRedux.push({ pathname: '/users', ...to }));
  const withQuery = () => go({ query: { page: page + 1 } });
  const withSearch = () => go({ search: `?page=${page + 1}` });

  return (
    <>
      <h3>Users, page {page}</h3>
      <button onClick={withQuery}>Next, with query</button>
      <button onClick={withSearch}>Next, with search</button>
    </>
  );
}

export default connect()(Pager);
