export default function Stock(props) {
  return (
    <ul>
      <li>Green tea: 40</li>
    </ul>
  );
}
