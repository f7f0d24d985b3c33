import { connect } from 'dva';

function Likes(props) {
  const like = () => props.dispatch({ type: 'likes/add' });
  return <button onClick={like}>♥ {props.likes}</button>;
}

const pickProps = (state) => ({ likes: state.likes });

export default connect(pickProps)(Likes);
