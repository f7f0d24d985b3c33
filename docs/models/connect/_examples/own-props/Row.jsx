import { connect } from 'dva';

function Row({ id, line, add }) {
  console.log('drawing', line.name);
  return (
    <p>
      <button onClick={() => add(id)}>One more</button>
      {line.count} × {line.name}
    </p>
  );
}

const mapStateToProps = (state, ownProps) => ({
  line: state.basket[ownProps.id],
});

const mapDispatchToProps = {
  add: (id) => ({ type: 'basket/add', id }),
};

export default connect(
  mapStateToProps,
  mapDispatchToProps,
)(Row);
