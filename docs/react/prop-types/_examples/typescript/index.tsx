import { createRoot } from 'react-dom/client';

interface Props {
  price: number;
  delivery?: number;
}

function Total({ price, delivery = 5 }: Props) {
  return <p>Total: ¥{price + delivery}</p>;
}

const root = createRoot(document.getElementById('root')!);
root.render(<Total price="48" />);
