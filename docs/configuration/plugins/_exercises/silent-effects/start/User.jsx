import { connect } from 'dva';

function User({ user, dispatch }) {
  const load = () => dispatch({ type: 'user/load', id: 2 });
  return (
    <>
      <button onClick={load}>Show user 2</button>
      <p>{user ? user.name : 'Nobody'}</p>
    </>
  );
}

export default connect(({ user }) => ({ user }))(User);
