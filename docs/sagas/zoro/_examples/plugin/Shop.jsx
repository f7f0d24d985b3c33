import { dispatcher } from '@opcjs/zoro';
import { useSelector } from 'react-redux';

const load = () => dispatcher.shop.load();
// The plugin has logged the error by the time this rejects.
const report = () => dispatcher.shop.report().catch(() => {});

export default function Shop() {
  const { shop, loading } = useSelector((state) => state);
  return (
    <>
      <button onClick={load}>Load products</button>
      <button onClick={report}>Load the report</button>
      {loading > 0 && <small>Working…</small>}
      <ul>
        {shop.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </>
  );
}
