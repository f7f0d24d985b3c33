import { useDispatch } from 'dva';

const account = { username: 'mei', password: 'secret' };

export const Home = () => <h2>The tea shop</h2>;

export function SignIn({ location }) {
  const dispatch = useDispatch();
  const from = new URLSearchParams(location.search).get('from');
  const signIn = () =>
    dispatch({ type: 'session/signIn', account, from });
  return <button onClick={signIn}>Sign in as Mei</button>;
}

export function Orders() {
  const dispatch = useDispatch();
  const signOut = () => dispatch({ type: 'session/signOut' });
  return (
    <>
      <h2>Your orders</h2>
      <button onClick={signOut}>Sign out</button>
    </>
  );
}
