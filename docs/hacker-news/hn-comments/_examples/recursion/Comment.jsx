import { useDispatch, useSelector } from 'dva';

const indent = {
  paddingLeft: 12,
  borderLeft: '2px solid #8885',
};

export default function Comment({ id }) {
  const { by, text, kids } = useSelector(
    ({ items }) => items[id],
  );
  const dispatch = useDispatch();
  const reply = () =>
    dispatch({ type: 'items/reply', to: id, text: 'Agreed.' });

  return (
    <article>
      <b>{by}</b> {text} <button onClick={reply}>Reply</button>
      <div style={indent}>
        {kids.map((kid) => (
          <Comment key={kid} id={kid} />
        ))}
      </div>
    </article>
  );
}
