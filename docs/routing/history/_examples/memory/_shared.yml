router.jsx: router.jsx
