import { connect } from 'dva';

function Suppliers({ list, total, dispatch }) {
  const load = (country) =>
    dispatch({ type: 'suppliers/load', country });
  return (
    <>
      <button onClick={() => load('China')}>China</button>
      <button onClick={() => load('Japan')}>Japan</button>
      <p>Found: {total}</p>
      <ul>
        {list.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ suppliers }) => suppliers)(Suppliers);
