import socket from '../services/socket';

export default {
  namespace: 'price',
  state: { yuan: 12, notice: null },
  reducers: {
    save: (state, { yuan }) => ({ yuan, notice: null }),
    warn: (state, { text }) => ({ ...state, notice: text }),
  },
  subscriptions: {
    prices({ dispatch }) {
      socket.onmessage = ({ data }) => {
        dispatch({ type: 'save', yuan: JSON.parse(data).yuan });
      };
      return () => socket.close();
    },
  },
};
