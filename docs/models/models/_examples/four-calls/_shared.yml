index.jsx: entries/basket.jsx
