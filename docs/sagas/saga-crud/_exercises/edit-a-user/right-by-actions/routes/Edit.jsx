import { connect } from 'dva';
import { startSubmit, stopSubmit } from 'redux-form';
import UserForm from '../components/UserForm';

function Edit({ user, dispatch, history }) {
  if (!user) return <p>No such user</p>;

  function submit(values) {
    dispatch(startSubmit('user'));
    dispatch({ type: 'users/save', values }).then(
      ({ errors }) => {
        dispatch(stopSubmit('user', errors));
        if (!errors) history.push('/users');
      },
    );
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
