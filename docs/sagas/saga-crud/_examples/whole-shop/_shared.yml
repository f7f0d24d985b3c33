ProductForm.jsx: ProductForm.jsx
api.js: api.js
history.js: history.js
index.jsx: whole-shop/index.jsx
pages.jsx: pages.jsx
reducer.js: reducer.js
router.jsx: whole-shop/router.jsx
sagas.js: sagas.js
