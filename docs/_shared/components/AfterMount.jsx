import { useEffect, useState } from 'react';

// Draws its children just after the first render, when
// Router is ready to hear of a Redirect among them.
export default function AfterMount({ children }) {
  const [mounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);
  return mounted && children;
}
