Shop.jsx: components/Shop.jsx
index.jsx: entries/shop.jsx
