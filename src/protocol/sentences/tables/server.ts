/** What the practice server says of a request or a mock file. */
export const SERVER = {
  'server.offline': 'the network is offline',
  'server.connectionLost': 'the connection was lost',
  'server.tooManyRedirects': 'there were too many redirects',
  'server.timedOut': 'timed out',
  'server.cancelled': 'cancelled by the program',
  'server.outside':
    'examples cannot reach {host}. Use a practice server path such as /api/todos, or add your own route in mock/api.js',
  'server.failedBecause': '{failure}: {reason}',
  'server.binaryBody': '(a stream or binary data)',
  'server.onlyAsynchronous': 'The practice server answers only asynchronously.',
  'server.geolocation': 'Geolocation is simulated: a walk by West Lake, Hangzhou.',

  'socket.closed': 'closed by the program',
  'socket.unknownPath': 'the practice server has {paths}',
  'socket.refused': "WebSocket connection to '{url}' failed: {reason}.",
  'socket.stillConnecting': 'The WebSocket is still connecting: send after "open".',

  'mock.badRoute': '"{key}" is not a route. Write a method and a path, as in "GET /api/todos".',
  'mock.proxy':
    'The mock "{key}" is skipped: it forwards requests to {target}, and examples cannot reach other servers. Give the route data or a function.',
  'mock.sentTwice':
    'Cannot set headers after they are sent to the client. The route has already responded: write `return` before the first response.',
  'mock.badStatus': '{status} is not a status from 200 to 599.',
} as const;
