import { eventChannel } from 'redux-saga';

export const openBank = () =>
  eventChannel((emit) => {
    const socket = new WebSocket('/ws/echo');
    socket.onmessage = ({ data }) => emit(JSON.parse(data));
    return () => socket.close();
  });
