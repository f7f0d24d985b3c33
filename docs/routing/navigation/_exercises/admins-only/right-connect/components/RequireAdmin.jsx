import { connect } from 'dva';
import { Redirect } from 'dva/router';

function RequireAdmin({ user, children }) {
  if (user?.role === 'admin') return children;
  return user ? (
    <p>Admins only.</p>
  ) : (
    <Redirect to="/sign-in?from=/report" />
  );
}

export default connect(({ session }) => session)(RequireAdmin);
