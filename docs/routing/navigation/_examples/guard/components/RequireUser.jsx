import { useSelector } from 'dva';
import { Redirect, useLocation } from 'dva/router';

export default function RequireUser({ children }) {
  const user = useSelector((state) => state.session.user);
  const { pathname, search } = useLocation();
  if (user) return children;

  const query = new URLSearchParams({
    from: pathname + search,
  });
  return <Redirect to={`/sign-in?${query}`} />;
}
