import { connect } from 'dva';

function Users({ list, total, dispatch }) {
  const remove = (id) => dispatch({ type: 'users/remove', id });
  return (
    <>
      <h3>{total} users</h3>
      <table>
        <tbody>
          {list.map(({ id, name }) => (
            <tr key={id}>
              <td>{name}</td>
              <td>
                <button onClick={() => remove(id)}>
                  Remove
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export default connect(({ users }) => users)(Users);
