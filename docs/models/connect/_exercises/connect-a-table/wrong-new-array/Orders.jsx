import { connect } from 'dva';
import OrderTable from './OrderTable';

export default connect(
  ({ orders, filter: { status } }) => ({
    status,
    orders:
      status === 'all'
        ? orders
        : orders.filter((order) => order.status === status),
  }),
  {
    onFilter: (payload) => ({
      type: 'filter/setStatus',
      payload,
    }),
  },
)(OrderTable);
