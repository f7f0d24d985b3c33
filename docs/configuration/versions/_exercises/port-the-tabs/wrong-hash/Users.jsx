import { connect } from 'dva';
import { routerRedux } from 'dva/router';

function Users({ location, dispatch }) {
  const params = new URLSearchParams(location.search);
  const shown = params.get('role');
  const show = (role) => {
    const to = { pathname: '/users', search: `?role=${role}` };
    dispatch(routerRedux.push(to));
  };
  return (
    <>
      <h3>Showing: {shown ?? 'everyone'}</h3>
      <button onClick={() => show('admin')}>Admins</button>
      <button onClick={() => show('editor')}>Editors</button>
    </>
  );
}

export default connect()(Users);
