import { useDispatch, useSelector } from 'dva';

const accounts = {
  Nobody: null,
  'Omar, editor': { name: 'Omar', role: 'editor' },
  'Mei, admin': { name: 'Mei', role: 'admin' },
};

export default function Accounts() {
  const dispatch = useDispatch();
  const current = useSelector((state) => state.session.user);
  return Object.entries(accounts).map(([label, user]) => (
    <button
      key={label}
      aria-pressed={user === current}
      onClick={() => dispatch({ type: 'session/become', user })}
    >
      {label}
    </button>
  ));
}
