import { useSelector } from 'dva';
import { Link } from 'dva/router';

export default function Menu() {
  const count = useSelector(({ basket }) => basket?.length);
  return (
    <nav>
      <Link to="/">Home</Link>
      <Link to="/basket">Basket ({count ?? '?'})</Link>
    </nav>
  );
}
