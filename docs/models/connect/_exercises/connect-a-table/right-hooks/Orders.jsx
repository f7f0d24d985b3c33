import { useDispatch, useSelector } from 'dva';
import OrderTable from './OrderTable';

export default function Orders() {
  const dispatch = useDispatch();
  const all = useSelector((state) => state.orders);
  const status = useSelector((state) => state.filter.status);
  const orders =
    status === 'all'
      ? all
      : all.filter((order) => order.status === status);
  const filter = (payload) =>
    dispatch({ type: 'filter/setStatus', payload });
  return (
    <OrderTable
      orders={orders}
      status={status}
      onFilter={filter}
    />
  );
}
