Search.jsx: components/Search.jsx
index.jsx: entries/search.jsx
services/cities.js: services/cities.js
utils/request.js: utils/request.js
