import { Link } from 'dva/router';
import Empty from '../components/Empty';

export default function NotFound() {
  return (
    <Empty>
      There is no such page. <Link to="/">Top stories</Link>
    </Empty>
  );
}
