import { connect } from 'dva';

function Product({ product }) {
  if (!product) return <h2>No such product</h2>;
  return (
    <h2>
      {product.name}, ¥{product.price}
    </h2>
  );
}

function mapStateToProps({ products }, { match }) {
  const id = Number(match.params.productId);
  return { product: products.find((item) => item.id === id) };
}

export default connect(mapStateToProps)(Product);
