import { connect } from 'dva';
import { SubmissionError } from 'redux-form';
import UserForm from '../components/UserForm';

function Edit({ user, dispatch, history }) {
  if (!user) return <p>No such user</p>;

  async function submit(values) {
    const action = { type: 'users/save', values };
    const { errors } = await dispatch(action);
    if (errors)
      throw new SubmissionError({ email: errors.email });
    history.push('/users');
  }

  return (
    <>
      <h3>Edit {user.name}</h3>
      <UserForm
        initialValues={user}
        enableReinitialize
        onSubmit={submit}
      />
    </>
  );
}

export default connect(({ users }, { match }) => ({
  user: users[match.params.id],
}))(Edit);
