ProductForm.jsx: ProductForm.jsx
