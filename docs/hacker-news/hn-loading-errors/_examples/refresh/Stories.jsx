import { connect } from 'dva';

function Stories({ stories, busy, dispatch }) {
  const refresh = () =>
    dispatch({ type: 'stories/load', delay: 1000 });
  const waiting = <p>Loading…</p>;
  const list = (
    <ol>
      {stories?.map(({ id, title }) => (
        <li key={id}>{title}</li>
      ))}
    </ol>
  );
  return (
    <>
      <button onClick={refresh}>Refresh</button>

      <h3>The flag decides</h3>
      {busy ? waiting : list}

      <h3>
        The data decides {busy && <small>updating</small>}
      </h3>
      {stories ? list : waiting}
    </>
  );
}

export default connect(({ stories, loading }) => ({
  stories,
  busy: loading.global,
}))(Stories);
