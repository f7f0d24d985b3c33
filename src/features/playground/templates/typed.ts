import type { Files } from '../../../protocol/program';

export const typed: Files = {
  'index.tsx': `import { useState } from 'react';
import { createRoot } from 'react-dom/client';

interface Props {
  greeting: string;
}

function Welcome({ greeting }: Props) {
  const [name, setName] = useState('Mei');
  return (
    <>
      <h1>
        {greeting}, {name}
      </h1>
      <input
        aria-label="Name"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    </>
  );
}

const root = createRoot(document.getElementById('root')!);
root.render(<Welcome greeting="Hello" />);
`,
};
