import { connect } from 'dva';

const emails = [
  'omar@example.com',
  'sofia@old.example',
  'kenji@example.com',
];

function Guests({ guests, busy, dispatch }) {
  const invite = () =>
    dispatch({ type: 'guests/inviteAll', emails });
  return (
    <>
      <button onClick={invite} disabled={busy}>
        Invite everyone
      </button>
      <ul>
        {emails.map((email) => (
          <li key={email}>
            {email} <b>{guests[email]}</b>
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ guests, loading }) => ({
  guests,
  busy: loading.effects['guests/inviteAll'],
}))(Guests);
