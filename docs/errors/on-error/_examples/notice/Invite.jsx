import { useState } from 'react';
import { connect } from 'dva';

function Invite({ team, dispatch }) {
  const [email, setEmail] = useState('omar@example.com');
  async function invite() {
    try {
      await dispatch({ type: 'team/invite', email });
      setEmail('');
    } catch {
      // The hook has told the user. Keep their text.
    }
  }
  return (
    <>
      <input
        aria-label="Email"
        value={email}
        onChange={(event) => setEmail(event.target.value)}
      />
      <button onClick={invite}>Invite</button>
      {team.map((user) => (
        <p key={user.id}>Invited {user.email}</p>
      ))}
    </>
  );
}

export default connect(({ team }) => ({ team }))(Invite);
