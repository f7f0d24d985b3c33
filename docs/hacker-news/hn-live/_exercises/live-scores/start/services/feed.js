const PAUSE_BEFORE_RECONNECTING = 2000;

// Calls onUpdate({ id, score, descendants }) for each message
// and onStatus(connected) when the socket opens or closes.
// Returns a function that closes the feed for good.
export function openFeed({ onUpdate, onStatus }) {
  let socket;
  let timer;

  function connect() {
    socket = new WebSocket('/ws/hn');
    socket.onopen = () => onStatus(true);
    socket.onmessage = ({ data }) => onUpdate(JSON.parse(data));
    socket.onclose = () => {
      onStatus(false);
      timer = setTimeout(connect, PAUSE_BEFORE_RECONNECTING);
    };
  }
  connect();

  return () => {
    clearTimeout(timer);
    socket.onclose = null;
    socket.close();
  };
}
