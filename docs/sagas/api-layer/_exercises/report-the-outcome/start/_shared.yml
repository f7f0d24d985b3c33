client.js: helper/client.js
session.js: session.js
track.js: track.js
