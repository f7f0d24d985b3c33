import { dispatcher } from '@opcjs/zoro';
import { useSelector } from 'react-redux';

export default function Shop() {
  const { basket, wallet } = useSelector((state) => state);
  const add = () => dispatcher.basket.choose(48);
  return (
    <>
      <h3>Basket: ¥{String(basket.total)}</h3>
      <button onClick={add}>Add a teapot</button>
      <small>You have ¥{wallet}</small>
    </>
  );
}
