import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const code = (name: string): string => `var(--km-code-${name})`;

// The same colours as the static listing, so that nothing flickers when the editor takes over.
const highlighting = HighlightStyle.define([
  { tag: tags.keyword, color: code('keyword') },
  { tag: [tags.string, tags.regexp, tags.attributeValue], color: code('string') },
  { tag: [tags.number, tags.bool, tags.unit, tags.color], color: code('number') },
  { tag: tags.comment, color: code('comment') },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.className,
      tags.typeName,
    ],
    color: code('function'),
  },
  { tag: tags.tagName, color: code('tag') },
  { tag: [tags.definition(tags.propertyName), tags.attributeName], color: code('property') },
]);

// Sizes come from the variables in Code.module.css, which the static listing shares.
const look = EditorView.theme({
  '&': { flex: '1 1 auto', minWidth: '0', minHeight: '0', color: code('text') },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { flex: '1 1 auto', font: 'inherit', overflow: 'auto', scrollbarWidth: 'thin' },
  '.cm-content': { padding: 'var(--code-padding) 0', caretColor: 'var(--km-accent)' },
  '.cm-content:focus-visible': { outline: 'none' },
  '.cm-line': { padding: '0 0.875rem 0 0' },
  '.cm-gutters': { border: 'none', background: code('bg'), color: code('comment') },
  '.cm-lineNumbers .cm-gutterElement': {
    minWidth: 'var(--gutter)',
    padding: '0 0.875rem 0 0.25rem',
    fontSize: '0.85em',
  },
  // Out of view, CodeMirror guesses the height of a line, and the numbers would jump on arrival. The first is a spacer.
  '.cm-lineNumbers .cm-gutterElement:not(:first-child)': { minHeight: 'var(--code-line)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--km-accent)', fontWeight: '700' },
  '&.cm-focused .cm-matchingBracket': {
    background: 'var(--km-accent-soft)',
    outline: '1px solid var(--km-border)',
  },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'var(--km-danger-soft)' },
  '.cm-specialChar': { color: 'var(--km-danger)' },
  '.cm-line.cm-errorLine': { background: 'var(--km-danger-soft)' },
  '.cm-gutters .cm-gutterElement.cm-errorLine': {
    background: 'var(--km-danger-soft)',
    color: 'var(--km-danger)',
    boxShadow: 'inset 3px 0 var(--km-danger)',
  },
  '.cm-line.cm-revealedLine': { background: 'var(--km-accent-soft)' },
  '.cm-gutters .cm-gutterElement.cm-revealedLine': {
    background: 'var(--km-accent-soft)',
    boxShadow: 'inset 3px 0 var(--km-accent)',
  },
  '.cm-revealedYield': { borderRadius: '3px', outline: '1.5px solid var(--km-accent)', outlineOffset: '1px' },
});

export const theme: Extension = [look, syntaxHighlighting(highlighting)];
