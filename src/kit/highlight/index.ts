// What the site and its theme use of prism-react-renderer. The build gives them this in its place.
export { Highlight } from './Highlight';
export { normalizeTokens } from './normalizeTokens';
export { Prism } from './prism';
