import { useDispatch, useSelector } from 'react-redux';
import * as selectors from './selectors';

export default function Album() {
  const picture = useSelector(selectors.selectCurrent);
  const earlier = useSelector(selectors.selectEarlier);
  const isFull = useSelector(selectors.selectIsFull);
  const error = useSelector(selectors.selectError);
  const dispatch = useDispatch();
  const another = () => dispatch({ type: 'PICTURE_REQUESTED' });
  return (
    <>
      <button onClick={another}>Another picture</button>
      {isFull && <small>The album is full</small>}
      {error && <p role="alert">{error}</p>}
      <h3>{picture?.title ?? 'Loading…'}</h3>
      {picture && <img src={picture.url} alt="" width={240} />}
      <p>Earlier: {earlier.join(', ') || 'none'}</p>
    </>
  );
}
