import { useDispatch, useSelector } from 'react-redux';
import * as selectors from './selectors';

export default function Stock() {
  const products = useSelector(selectors.selectProducts);
  const low = useSelector(selectors.selectLowStock);
  const minimum = useSelector(selectors.selectMinimum);
  const error = useSelector(selectors.selectError);
  const dispatch = useDispatch();
  const change = ({ target }) =>
    dispatch({
      type: 'MINIMUM_CHANGED',
      minimum: Number(target.value),
    });
  const restock = () => dispatch({ type: 'RESTOCK_PRESSED' });
  return (
    <>
      <label>
        Minimum{' '}
        <input
          type="number"
          value={minimum}
          onChange={change}
        />
      </label>
      <ul>
        {products.map(({ id, name, stock }) => (
          <li key={id}>
            {name}: {stock}
          </li>
        ))}
      </ul>
      <button onClick={restock}>
        Restock {low.length} low
      </button>
      {error && <p role="alert">{error}</p>}
    </>
  );
}
