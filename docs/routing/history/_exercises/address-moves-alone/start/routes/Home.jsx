import { useDispatch } from 'dva';
import { routerRedux } from 'dva/router';

export default function Home() {
  const dispatch = useDispatch();
  const checkOut = () => dispatch(routerRedux.push('/basket'));
  return (
    <>
      <h2>The tea shop</h2>
      <button onClick={checkOut}>Check out</button>
    </>
  );
}
