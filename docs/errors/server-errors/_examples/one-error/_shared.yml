utils/request.js: by-kind/utils/request.js
