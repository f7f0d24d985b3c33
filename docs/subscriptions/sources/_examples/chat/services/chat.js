import { END, eventChannel } from 'dva/saga';

export function openChat() {
  return eventChannel((emit) => {
    const socket = new WebSocket('/ws/chat');
    socket.onmessage = ({ data }) => emit(JSON.parse(data));
    socket.onclose = () => emit(END);
    return () => socket.close();
  });
}
