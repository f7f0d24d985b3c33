import { connect } from 'dva';

function Post({ likes, dispatch }) {
  function like() {
    dispatch({ type: 'add' });
  }

  return (
    <div>
      <h3>The new checkout is live</h3>
      <p>{likes} likes</p>
      <button onClick={like}>Like</button>
    </div>
  );
}

function pick(state) {
  return { likes: state.likes };
}

export default connect(pick)(Post);
