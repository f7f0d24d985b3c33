import { connect } from 'dva';
import { useState } from 'react';

function Lists({ stories, dispatch }) {
  const [heading, setHeading] = useState('Choose a list');
  function open(name) {
    setHeading(name);
    dispatch({ type: 'lists/load', name });
  }
  return (
    <>
      <button onClick={() => open('new')}>New</button>
      <button onClick={() => open('ask')}>Ask</button>
      <h3>{heading}</h3>
      <ol>
        {stories.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ol>
    </>
  );
}

export default connect(({ lists }) => ({ stories: lists }))(
  Lists,
);
