import { useState } from 'react';
import { useDispatch } from 'dva';

export default function Directory() {
  const dispatch = useDispatch();
  const [user, setUser] = useState();
  const show = async (id) =>
    setUser(await dispatch({ type: 'users/open', id }));
  return (
    <>
      <button onClick={() => show(1)}>Show Mei</button>
      <button onClick={() => show(2)}>Show Omar</button>
      <p>{user ? user.email : 'Nobody is shown'}</p>
    </>
  );
}
