import { eventChannel } from 'redux-saga';

// Says hello to the server, and emits each reply.
export const openPing = () =>
  eventChannel((emit) => {
    const socket = new WebSocket('/ws/echo');
    socket.onopen = () => socket.send('hello');
    socket.onmessage = ({ data }) => emit(data);
    return () => socket.close();
  });
