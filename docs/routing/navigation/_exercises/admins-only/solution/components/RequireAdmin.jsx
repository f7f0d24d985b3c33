import { useSelector } from 'dva';
import { Redirect } from 'dva/router';

export default function RequireAdmin({ children }) {
  const user = useSelector((state) => state.session.user);
  if (!user) return <Redirect to="/sign-in" />;
  if (user.role !== 'admin') return <h2>Admins only</h2>;
  return children;
}
