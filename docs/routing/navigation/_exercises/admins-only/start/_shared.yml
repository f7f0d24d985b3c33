components/AfterMount.jsx: components/AfterMount.jsx
