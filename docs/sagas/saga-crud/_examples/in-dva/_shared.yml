ProductForm.jsx: ProductForm.jsx
api.js: api.js
