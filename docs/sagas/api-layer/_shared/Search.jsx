import { connect } from 'react-redux';

function Search({ cities, error, dispatch }) {
  const type = (event) =>
    dispatch({ type: 'TYPED', q: event.target.value });
  return (
    <>
      <label>
        City <input onChange={type} />
      </label>
      {error && <p role="alert">{error}</p>}
      <ul>
        {cities.map((city) => (
          <li key={city}>{city}</li>
        ))}
      </ul>
    </>
  );
}

export default connect((state) => state)(Search);
