import { connect } from 'dva';

function Likes({ label, likes, dispatch }) {
  const like = () => dispatch({ type: 'likes/add' });
  return (
    <>
      <h3>
        {label}: {likes}
      </h3>
      <button onClick={like}>Like</button>
    </>
  );
}

export default connect(({ likes }) => ({ likes }))(Likes);
