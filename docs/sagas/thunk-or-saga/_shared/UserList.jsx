import { useEffect } from 'react';
import { connect } from 'react-redux';
import { loadUsers } from './users';

function UserList({ page, list, choose }) {
  useEffect(() => {
    choose(1);
  }, [choose]);

  return (
    <>
      {[1, 2, 3].map((number) => (
        <button
          key={number}
          aria-pressed={number === page}
          onClick={() => choose(number)}
        >
          {number}
        </button>
      ))}
      <ol>
        {list.map(({ id, name }) => (
          <li key={id} value={id}>
            {name}
          </li>
        ))}
      </ol>
    </>
  );
}

export default connect((state) => state, {
  choose: loadUsers,
})(UserList);
