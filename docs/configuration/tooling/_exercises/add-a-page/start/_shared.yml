mock/orders.js: mock/orders.js
src/components/OrderTable.js: src/components/OrderTable.js
src/index.js: src/index.js
src/models/orders.js: src/models/orders.js
src/routes/Orders.js: src/routes/Orders.js
src/services/orders.js: src/services/orders.js
src/utils/request.js: utils/request.js
