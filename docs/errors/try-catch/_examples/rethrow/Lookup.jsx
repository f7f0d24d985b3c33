import { connect } from 'dva';

function Lookup({ lookup, dispatch }) {
  const find = (id) => dispatch({ type: 'lookup/find', id });
  return (
    <>
      <button onClick={() => find(2)}>Look up user 2</button>
      <button onClick={() => find(99)}>Look up user 99</button>
      <output>{lookup}</output>
    </>
  );
}

export default connect(({ lookup }) => ({ lookup }))(Lookup);
