import { useState } from 'react';

export default function LikeFunction(props) {
  const [likes, setLikes] = useState(0);
  const like = () => setLikes(likes + 1);

  return (
    <button onClick={like}>
      {props.label} ♥ {likes}
    </button>
  );
}
