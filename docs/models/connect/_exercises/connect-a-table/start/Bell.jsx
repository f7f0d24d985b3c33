import { connect } from 'dva';

function Bell({ bell, dispatch }) {
  const ring = () => dispatch({ type: 'bell/ring' });
  return (
    <p>
      <button onClick={ring}>Ring the bell</button> Rings:{' '}
      {bell}
    </p>
  );
}

export default connect(({ bell }) => ({ bell }))(Bell);
