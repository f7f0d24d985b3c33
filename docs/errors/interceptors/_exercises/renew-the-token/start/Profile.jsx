import { connect } from 'dva';

function Profile({ profile, dispatch }) {
  const load = () => dispatch({ type: 'profile/load' });
  return (
    <>
      <button onClick={load}>My profile</button>
      <p role="status">{profile}</p>
    </>
  );
}

export default connect(({ profile }) => ({ profile }))(Profile);
