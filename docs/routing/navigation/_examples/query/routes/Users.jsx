import { connect } from 'dva';
import { routerRedux } from 'dva/router';

function Users({ location, dispatch }) {
  const query = new URLSearchParams(location.search);
  const page = Number(query.get('page')) || 1;
  const role = query.get('role') ?? 'any';

  function turnPage() {
    const next = new URLSearchParams(query);
    next.set('page', page + 1);
    dispatch(routerRedux.push({ search: `?${next}` }));
  }

  return (
    <>
      <h2>
        Role: {role}, page {page}
      </h2>
      <button onClick={turnPage}>Next page</button>
    </>
  );
}

export default connect()(Users);
