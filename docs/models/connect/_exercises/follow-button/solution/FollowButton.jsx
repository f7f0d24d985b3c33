import { connect } from 'dva';

function FollowButton({ userId, isFollowing, dispatch }) {
  const toggle = () =>
    dispatch({ type: 'following/toggle', payload: userId });
  return (
    <button onClick={toggle}>
      {isFollowing ? 'Following' : 'Follow'}
    </button>
  );
}

const mapStateToProps = (state, { userId }) => ({
  isFollowing: state.following.includes(userId),
});

export default connect(mapStateToProps)(FollowButton);
