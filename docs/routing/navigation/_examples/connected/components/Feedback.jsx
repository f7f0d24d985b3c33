import { useDispatch, useSelector } from 'dva';

export default function Feedback() {
  const dispatch = useDispatch();
  const note = useSelector((state) => state.feedback);
  const report = () => dispatch({ type: 'feedback/report' });
  return (
    <>
      <button onClick={report}>Report a problem</button>
      <p role="status">{note}</p>
    </>
  );
}
