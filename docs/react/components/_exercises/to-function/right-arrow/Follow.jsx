import React from 'react';

const Follow = ({ name }) => {
  const [on, setOn] = React.useState(false);
  return (
    <button onClick={() => setOn((was) => !was)}>
      {on ? 'Unfollow' : 'Follow'} {name}
    </button>
  );
};

export default Follow;
