import { connect } from 'dva';
import { selectInStock } from './selectors';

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

const mapStateToProps = (state) => ({
  inStock: selectInStock(state),
});

export default connect(mapStateToProps)(Products);
