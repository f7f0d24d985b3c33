import './Warning.css';

export default function Warning() {
  return <p className="title">Only two left</p>;
}
