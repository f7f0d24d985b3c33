import { buffers, eventChannel } from 'dva/saga';

const getProduct = (id) =>
  fetch(`/api/products/${id}`).then((reply) => reply.json());

function orders(emit) {
  const onOrder = (event) => emit(event.detail);
  window.addEventListener('order', onOrder);
  return () => window.removeEventListener('order', onOrder);
}

export default {
  namespace: 'kitchen',
  state: [],
  reducers: {
    add: (names, { name }) => [...names, name],
  },
  effects: {
    *open(action, { call, put, take }) {
      const channel = eventChannel(orders, buffers.sliding(2));
      try {
        while (true) {
          const id = yield take(channel);
          const { name } = yield call(getProduct, id);
          yield put({ type: 'add', name });
        }
      } finally {
        channel.close();
      }
    },
  },
};
