function FollowButton({ userId }) {
  return <button>Follow</button>;
}

export default FollowButton;
