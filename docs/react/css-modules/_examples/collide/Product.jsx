import './Product.css';

export default function Product() {
  return <h3 className="title">Clay teapot</h3>;
}
