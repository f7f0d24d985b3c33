import React, { type ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { generateElement, renderElementAsync } from 'react-live';

export interface Snippet {
  code: string;
  inline: boolean;
  scope: Record<string, unknown>;
  declared: Set<string>;
}

/** Evaluates with react-live. As in Docusaurus's live blocks, React's exports are in scope without an import. */
export function evaluateSnippet(
  { code, inline, scope, declared }: Snippet,
  onError: (error: unknown) => void,
): void {
  const reactNames = Object.entries(React).filter(([name]) => !declared.has(name));
  const input = { code, scope: { ...Object.fromEntries(reactNames), ...scope }, enableTypeScript: false };
  const root = createRoot(document.getElementById('root') as HTMLElement);
  const show = (Result: ComponentType): void => root.render(React.createElement(Result));
  if (inline) show(generateElement(input, onError));
  else renderElementAsync(input, show, onError);
}
