import Price from './Price';

export default function Catalogue() {
  return (
    <ul>
      <li>
        Green tea: <Price yuan={16} />
      </li>
      <li>
        Clay teapot: <Price yuan={48} />
      </li>
    </ul>
  );
}
