utils/request.js: three-teapots/utils/request.js
