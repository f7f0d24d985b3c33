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
        try {
          const { yuan } = JSON.parse(data);
          dispatch({ type: 'save', yuan });
        } catch {
          const text = 'Problem in a subscription';
          dispatch({ type: 'warn', text });
        }
      };
      return () => socket.close();
    },
  },
};
