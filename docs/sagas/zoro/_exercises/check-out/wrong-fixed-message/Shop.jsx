import { dispatcher } from '@opcjs/zoro';
import { useSelector } from 'react-redux';

export default function Shop() {
  const { basket, wallet } = useSelector((state) => state);
  const add = () => dispatcher.basket.add(48);
  const checkout = () => dispatcher.basket.checkout();
  return (
    <>
      <p>
        Basket: ¥{basket.total}. Wallet: ¥{wallet}.
      </p>
      <button onClick={add}>Add a teapot</button>
      <button onClick={checkout}>Check out</button>
      <p role="status">{basket.notice}</p>
    </>
  );
}
