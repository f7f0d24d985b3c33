import { connect } from 'dva';

function Post({ likes, dispatch }) {
  const like = () => dispatch({ type: 'likes/like' });
  return (
    <>
      <h3>The new checkout is live</h3>
      <button onClick={like}>Like</button> {likes} likes
    </>
  );
}

export default connect(({ likes }) => ({ likes }))(Post);
