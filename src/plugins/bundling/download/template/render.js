import { createElement, isValidElement } from 'react';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('root'));

/** Draws an element or a component. */
export function render(content) {
  root.render(isValidElement(content) ? content : createElement(content));
}
