import { connect } from 'dva';

function Card({ user, posts, dispatch }) {
  const load = () => dispatch({ type: 'card/load', id: 2 });
  if (!user) return <button onClick={load}>Show Omar</button>;
  return (
    <>
      <h3>{user.name}</h3>
      <p>{user.city}</p>
      {posts.map(({ id, title }) => (
        <p key={id}>{title}</p>
      ))}
    </>
  );
}

export default connect(({ card }) => card)(Card);
