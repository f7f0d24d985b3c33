export default function Tag(props) {
  return <small className="ui-tag">{props.text}</small>;
}
