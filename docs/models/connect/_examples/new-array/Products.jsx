import { connect } from 'dva';

function Products({ inStock }) {
  console.log('drawing the list');
  return (
    <ul>
      {inStock.map(({ name }) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  );
}

const mapStateToProps = ({ shop }) => ({
  inStock: shop.products.filter(({ stock }) => stock > 0),
});

export default connect(mapStateToProps)(Products);
