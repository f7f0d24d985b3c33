import { useState } from 'react';
import { connect } from 'dva';

function Profile({ notice, dispatch }) {
  const [name, setName] = useState('Mei Lin');
  const [saving, setSaving] = useState(false);
  const [saved, setSaved] = useState(false);
  async function save() {
    setSaved(false);
    setSaving(true);
    if (!name) {
      dispatch({
        type: 'notice/show',
        text: 'A user needs a name',
      });
      setSaving(false);
      return;
    }
    await dispatch({ type: 'profile/rename', name });
    setSaved(true);
    setSaving(false);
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

export default connect(({ notice }) => ({ notice }))(Profile);
