components/AfterMount.jsx: components/AfterMount.jsx
index.jsx: entries/router.jsx
