import { useDispatch, useSelector } from 'dva';

export default function FollowButton({ userId }) {
  const ids = useSelector((state) => state.following);
  const dispatch = useDispatch();
  const toggle = () =>
    dispatch({ type: 'following/toggle', payload: userId });
  return (
    <button onClick={toggle}>
      {ids.includes(userId) ? 'Following' : 'Follow'}
    </button>
  );
}
