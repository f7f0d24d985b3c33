import { useState } from 'react';

export default function Follow(props) {
  const [following, setFollowing] = useState(false);
  const toggle = () => setFollowing(!following);

  const verb = following ? 'Unfollow' : 'Follow';
  return (
    <button onClick={toggle}>
      {verb} {props.name}
    </button>
  );
}
