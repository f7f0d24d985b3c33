// This server sends back whatever it is sent.
export default new WebSocket('/ws/echo');
