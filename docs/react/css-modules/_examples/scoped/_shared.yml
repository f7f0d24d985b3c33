Product.css: Product.css
Warning.css: Warning.css
index.jsx: index.jsx
