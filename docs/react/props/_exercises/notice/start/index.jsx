import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import Notice from './Notice';

function Page() {
  const [failed, setFailed] = useState(true);
  const [hint, setHint] = useState(true);
  return (
    <>
      {failed && (
        <Notice
          title="Payment failed"
          role="alert"
          onClose={() => setFailed(false)}
        >
          <p>Your card has expired.</p>
        </Notice>
      )}
      {hint && (
        <Notice id="hint" onClose={() => setHint(false)}>
          <p>You can also pay on delivery.</p>
        </Notice>
      )}
    </>
  );
}

createRoot(document.getElementById('root')).render(<Page />);
