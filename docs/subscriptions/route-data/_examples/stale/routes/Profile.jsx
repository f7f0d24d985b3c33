import { connect } from 'dva';

function Profile({ profile }) {
  if (!profile) return <p>Loading…</p>;
  return (
    <h3>
      {profile.name} <small>{profile.city}</small>
    </h3>
  );
}

export default connect(({ profile }) => ({ profile }))(Profile);
