import { useSelector } from 'dva';

export default function Basket() {
  const basket = useSelector((state) => state.basket);
  return <h2>{basket.join(' and ')}</h2>;
}
