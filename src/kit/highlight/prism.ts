import Prism from 'prismjs/components/prism-core';

// Otherwise it looks for code blocks once the page has loaded, and rewrites what React has rendered.
Prism.manual = true;

export { Prism };
