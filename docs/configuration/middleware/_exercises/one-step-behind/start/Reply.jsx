import { connect } from 'dva';
import { useState } from 'react';

function Reply({ draft, dispatch }) {
  const [copy, setCopy] = useState('');
  const write = ({ target }) =>
    dispatch({ type: 'draft/write', text: target.value });
  const discard = () => dispatch({ type: 'draft/discard' });
  const show = () => setCopy(localStorage.getItem('draft'));
  return (
    <>
      <p>
        <label>
          Your reply <input value={draft} onChange={write} />
        </label>
      </p>
      <button onClick={discard}>Discard</button>
      <button onClick={show}>Show saved copy</button>
      <p role="status">{copy}</p>
    </>
  );
}

export default connect(({ draft }) => ({ draft }))(Reply);
