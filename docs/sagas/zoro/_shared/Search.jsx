import { dispatcher } from '@opcjs/zoro';
import { useSelector } from 'react-redux';

const search = (event) =>
  dispatcher.cities.search(event.target.value);

export default function Search() {
  const { query, results } = useSelector(
    (state) => state.cities,
  );
  return (
    <>
      <label>
        City <input onChange={search} />
      </label>
      {query && <p>Results for “{query}”</p>}
      <ul>
        {results.map((city) => (
          <li key={city}>{city}</li>
        ))}
      </ul>
    </>
  );
}
