export default function Follow(props) {
  let following = false;
  const toggle = () => (following = !following);

  const verb = following ? 'Unfollow' : 'Follow';
  return (
    <button onClick={toggle}>
      {verb} {props.name}
    </button>
  );
}
