import { dispatcher } from '@opcjs/zoro';
import { useSelector } from 'react-redux';

async function show(word) {
  const count = await dispatcher.products.load(word);
  console.log(count, 'found');
}

export default function Shop() {
  const products = useSelector((state) => state.products);
  return (
    <>
      <button onClick={() => show()}>Everything</button>
      <button onClick={() => show('tea')}>Only tea</button>
      <ul>
        {products.map(({ id, name, price }) => (
          <li key={id}>
            {name}, ¥{price}
          </li>
        ))}
      </ul>
    </>
  );
}
