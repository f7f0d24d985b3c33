import { connect } from 'dva';
import { Redirect } from 'dva/router';
export default connect((s) => s.session)(
  ({ user, children }) =>
    !user ? (
      <Redirect to="/sign-in" />
    ) : user.role === 'editor' ? (
      'Admins only'
    ) : (
      children
    ),
);
