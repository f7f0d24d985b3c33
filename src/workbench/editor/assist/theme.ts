import { EditorView } from '@codemirror/view';

const underline = (colour: string) => ({
  backgroundImage: 'none',
  paddingBottom: 0,
  textDecoration: `underline wavy var(${colour}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

export const assistTheme = EditorView.theme({
  '.cm-tooltip': {
    maxWidth: 'min(36rem, calc(100vw - 1rem))',
    border: '1px solid var(--km-border)',
    borderRadius: '8px',
    background: 'var(--km-surface-raised)',
    boxShadow: 'var(--km-shadow)',
    color: 'var(--km-text)',
    fontSize: '0.8125rem',
    lineHeight: 1.5,
    overflow: 'hidden',
  },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--km-border)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '100%',
    maxHeight: '14em',
    padding: '4px',
    fontFamily: 'var(--km-font-mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { margin: 0, padding: '3px 8px', borderRadius: '5px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--km-accent-soft)',
    boxShadow: 'inset 0 0 0 1px var(--km-accent)',
    color: 'var(--km-text)',
  },
  '.cm-completionMatchedText': { color: 'var(--km-accent)', fontWeight: 700, textDecoration: 'none' },
  '.cm-completionDetail': {
    marginLeft: '1.25em',
    color: 'var(--km-text-muted)',
    fontFamily: 'var(--km-font-sans)',
    fontStyle: 'normal',
  },
  '.cm-typeInfo, .cm-diagnostic': {
    maxHeight: '16em',
    padding: '6px 10px',
    overflowY: 'auto',
    overflowWrap: 'anywhere',
    fontFamily: 'var(--km-font-mono)',
    whiteSpace: 'pre-wrap',
  },
  '.cm-typeInfo p': { margin: '4px 0 0', color: 'var(--km-text-muted)', fontFamily: 'var(--km-font-sans)' },
  '.cm-diagnostic': { margin: 0 },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--km-danger)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--km-warn)' },
  '.cm-diagnosticSource': { color: 'var(--km-text-muted)', fontSize: '0.9em', opacity: 1 },
  '.cm-lintRange-error': underline('--km-danger'),
  '.cm-lintRange-warning': underline('--km-warn'),
  '.cm-panel.cm-panel-lint': { background: 'var(--km-surface)', color: 'var(--km-text)' },
  '.cm-panel.cm-panel-lint ul [aria-selected], .cm-panel.cm-panel-lint ul:focus [aria-selected]': {
    background: 'var(--km-accent-soft)',
    color: 'var(--km-text)',
  },
});
