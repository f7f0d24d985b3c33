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

const mapDispatchToProps = {
  onFilter: (payload) => ({
    type: 'filter/setStatus',
    payload,
  }),
};

export default connect(
  mapStateToProps,
  mapDispatchToProps,
)(OrderTable);
