import { connect } from 'dva';
import { useState } from 'react';

const ids = [103, 118, 161, 169];

function Submissions({ stories, dispatch }) {
  const [busy, setBusy] = useState(false);
  async function load(type) {
    setBusy(true);
    dispatch({ type: 'stories/clear' });
    await dispatch({ type, ids });
    setBusy(false);
  }
  return (
    <>
      <h3>Stories by kenji_s</h3>
      <button
        disabled={busy}
        onClick={() => load('stories/oneByOne')}
      >
        One by one
      </button>
      <button
        disabled={busy}
        onClick={() => load('stories/allAtOnce')}
      >
        All at once
      </button>
      <ol>
        {stories.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ol>
    </>
  );
}

export default connect(({ stories }) => ({ stories }))(
  Submissions,
);
