export default function Button(props) {
  return (
    <button className="ui-button">{props.children}</button>
  );
}
