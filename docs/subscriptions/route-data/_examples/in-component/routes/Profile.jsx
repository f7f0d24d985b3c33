import { useEffect } from 'react';
import { connect } from 'dva';

function Profile({ profile, match, dispatch }) {
  const { id } = match.params;
  useEffect(() => {
    dispatch({ type: 'profile/load', id });
  }, [id, dispatch]);

  if (!profile) return <p>Loading…</p>;
  return (
    <h3>
      {profile.name} <small>{profile.city}</small>
    </h3>
  );
}

export default connect(({ profile }) => ({ profile }))(Profile);
