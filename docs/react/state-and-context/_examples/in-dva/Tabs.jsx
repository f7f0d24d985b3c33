import { useState } from 'react';
import Shop from './Shop';

export default function Tabs() {
  const [tab, setTab] = useState('Shop');
  return (
    <>
      <nav>
        {['Shop', 'Help'].map((name) => (
          <button
            key={name}
            aria-pressed={name === tab}
            onClick={() => setTab(name)}
          >
            {name}
          </button>
        ))}
      </nav>
      {tab === 'Shop' ? <Shop /> : <p>We deliver in 5 days.</p>}
    </>
  );
}
