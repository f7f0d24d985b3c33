import { useSelector } from 'dva';

export default function Report() {
  console.log('drawing the report');
  const products = useSelector(({ shop }) => shop.products);
  const soldOut = products.filter(({ stock }) => stock === 0);
  const names = soldOut.map(({ name }) => name).join(', ');
  return (
    <p>
      {soldOut.length} of {products.length} sold out: {names}
    </p>
  );
}
