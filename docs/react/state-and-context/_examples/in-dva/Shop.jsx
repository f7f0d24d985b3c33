import { connect } from 'dva';
import { useState } from 'react';

function Shop({ basket, dispatch }) {
  const [note, setNote] = useState('');
  const type = (event) => setNote(event.target.value);
  const add = () => dispatch({ type: 'basket/add' });
  return (
    <>
      <button onClick={add}>Add a teapot</button>
      <p>In the basket: {basket}</p>
      <label>
        Gift note <input value={note} onChange={type} />
      </label>
    </>
  );
}

export default connect(({ basket }) => ({ basket }))(Shop);
