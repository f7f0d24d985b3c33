import { useDispatch, useSelector } from 'dva';
import { useState } from 'react';
import type { RootState } from './models/basket';

export default function Basket() {
  const { subtotal, discount, problem } = useSelector(
    (state: RootState) => state.basket,
  );
  const [code, setCode] = useState('SPRING');
  const dispatch = useDispatch();
  const redeem = () =>
    dispatch({ type: 'basket/redeem', payload: code });
  return (
    <>
      <label>
        Voucher{' '}
        <input
          value={code}
          onChange={(event) => setCode(event.target.value)}
        />
      </label>
      <button onClick={redeem}>Redeem</button>
      {problem && <p role="alert">{problem}</p>}
      <p>
        ¥{subtotal} less ¥{discount}:{' '}
        <b>¥{subtotal - discount} to pay</b>
      </p>
    </>
  );
}
