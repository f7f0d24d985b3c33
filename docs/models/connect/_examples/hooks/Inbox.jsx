import { useDispatch, useSelector } from 'dva';

export default function Inbox() {
  const name = useSelector((state) => state.inbox.name);
  const unread = useSelector((state) => state.inbox.unread);
  const dispatch = useDispatch();

  const readAll = () => dispatch({ type: 'inbox/readAll' });
  return (
    <>
      <h3>
        {name}: {unread} unread
      </h3>
      <button onClick={readAll}>Mark all as read</button>
    </>
  );
}
