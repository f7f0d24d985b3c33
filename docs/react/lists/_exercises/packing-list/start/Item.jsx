export default function Item(props) {
  return (
    <li>
      <label>
        <input type="checkbox" /> {props.name}
      </label>
    </li>
  );
}
