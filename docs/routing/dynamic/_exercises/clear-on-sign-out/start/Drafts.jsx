import { connect } from 'dva';
import { useState } from 'react';

function Drafts({ drafts, dispatch, onSwitch }) {
  const [name, setName] = useState('Mei');
  const save = () => dispatch({ type: 'drafts/save' });

  function switchUser() {
    setName(name === 'Mei' ? 'Omar' : 'Mei');
    onSwitch();
  }

  return (
    <>
      <h2>
        Drafts of {name}: {drafts?.count ?? 'no model'}
      </h2>
      <button onClick={save}>Save a draft</button>
      <button onClick={switchUser}>Switch user</button>
    </>
  );
}

export default connect(({ drafts }) => ({ drafts }))(Drafts);
