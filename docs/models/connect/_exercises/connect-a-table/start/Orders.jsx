import { connect } from 'dva';
import { createSelector } from 'reselect';
import OrderTable from './OrderTable';

export default OrderTable;
