import { useDispatch } from 'dva';
import { routerRedux } from 'dva/router';

export function Shop() {
  const dispatch = useDispatch();
  const open = () => dispatch(routerRedux.push('/basket'));
  return <button onClick={open}>Go to the basket</button>;
}

export function Basket() {
  const dispatch = useDispatch();
  const pay = () => dispatch(routerRedux.replace('/thanks'));
  return (
    <p>
      One teapot, ¥48 <button onClick={pay}>Pay</button>
    </p>
  );
}

export function Thanks() {
  const dispatch = useDispatch();
  const back = () => dispatch(routerRedux.goBack());
  return (
    <p>
      Thank you! <button onClick={back}>Go back</button>
    </p>
  );
}
