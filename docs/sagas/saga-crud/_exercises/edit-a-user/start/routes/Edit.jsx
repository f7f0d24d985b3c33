import { connect } from 'dva';
import { SubmissionError } from 'redux-form';
import UserForm from '../components/UserForm';

function Edit({ user, dispatch, history }) {
  if (!user) return <p>No such user</p>;

  return <h3>Edit {user.name}</h3>;
}

export default connect(({ users }, { match }) => ({
  user: users[match.params.id],
}))(Edit);
