import { connect } from 'dva';
import { Link, Route } from 'dva/router';

const Name = connect(({ users }, { match }) => ({
  user: users.find(({ id }) => String(id) === match.params.id),
}))(({ user }) => (user ? <b> / {user.name}</b> : null));

export default function Layout({ children }) {
  return (
    <>
      <header>
        <Link to="/users">Office</Link>
        <Route path="/users/:id" component={Name} />
      </header>
      {children}
    </>
  );
}
