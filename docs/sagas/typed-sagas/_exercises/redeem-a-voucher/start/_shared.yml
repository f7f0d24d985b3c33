index.tsx: entries/basket.jsx
