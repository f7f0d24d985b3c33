import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import Feed from './Feed';

function App() {
  const [shown, setShown] = useState(true);
  return (
    <>
      <h3>Team news</h3>
      <button onClick={() => setShown(!shown)}>
        {shown ? 'Hide' : 'Show'} the feed
      </button>
      {shown && <Feed />}
    </>
  );
}

createRoot(document.getElementById('root')).render(<App />);
