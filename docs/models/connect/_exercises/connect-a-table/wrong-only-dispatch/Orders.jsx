import { connect } from 'dva';
import { createSelector } from 'reselect';
import OrderTable from './OrderTable';

const selectStatus = (state) => state.filter.status;

const selectShown = createSelector(
  [(state) => state.orders, selectStatus],
  (orders, status) =>
    orders.filter(
      (order) => status === 'all' || order.status === status,
    ),
);

const mapStateToProps = (state) => ({
  status: selectStatus(state),
  orders: selectShown(state),
});

export default connect(mapStateToProps)(OrderTable);
