import { useState } from 'react';
import { connect } from 'dva';

function Profile({ notice, saving, dispatch }) {
  const [name, setName] = useState('Mei Lin');
  const [saved, setSaved] = useState(false);
  async function save() {
    setSaved(false);
    await dispatch({ type: 'profile/rename', name });
    setSaved(true);
  }
  return (
    <>
      <input
        aria-label="Name"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <button onClick={save} disabled={saving}>
        {saving ? 'Saving…' : 'Save'}
      </button>
      {saved && <p>Saved</p>}
      {notice && <p role="alert">{notice}</p>}
    </>
  );
}

export default connect(({ notice, loading }) => ({
  notice,
  saving: Boolean(loading.effects['profile/rename']),
}))(Profile);
