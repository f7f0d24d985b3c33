import { useState } from 'react';
import { createRoot } from 'react-dom/client';

function Reloader() {
  const [answer, setAnswer] = useState('Ask for a path.');

  async function ask(path) {
    const response = await fetch(path);
    setAnswer(`${response.status} ${await response.text()}`);
  }

  const paths = ['/', '/app.js', '/users/2', '/users/app.js'];
  return (
    <>
      {paths.map((path) => (
        <button key={path} onClick={() => ask(path)}>
          {path}
        </button>
      ))}
      <pre role="status">{answer}</pre>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <Reloader />,
);
