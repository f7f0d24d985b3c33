import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Highlight as Published } from 'prism-react-renderer';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { codeTheme } from '../look/codeTheme';
import { Highlight, Prism } from '.';

const load = createRequire(import.meta.url);
for (const name of ['markup', 'css', 'clike', 'javascript', 'jsx', 'typescript', 'tsx', 'json', 'diff']) {
  load(`prismjs/components/prism-${name}`);
}

const markupOf = (component, language, code) =>
  renderToStaticMarkup(
    createElement(component, { language, code, theme: codeTheme, prism: Prism }, (given) =>
      createElement(
        'pre',
        { className: given.className, style: given.style },
        ...given.tokens.map((line) =>
          createElement(
            'div',
            given.getLineProps({ line, className: 'marked' }),
            ...line.map((token) => createElement('span', given.getTokenProps({ token }))),
          ),
        ),
      ),
    ),
  );

it.each([
  ['tsx', readFileSync('src/kit/controls/ToolButton.tsx', 'utf8')],
  ['JSX', 'const a = <p title="x">One\r\n\r\n{`two\n\n${3}`}</p>;\n/* four\n\nfive */\n'],
  ['js', readFileSync('tests/cases/dva/take-latest.js', 'utf8')],
  ['css', readFileSync('src/kit/controls/Icon.module.css', 'utf8')],
  ['json', readFileSync('tsconfig.json', 'utf8')],
  ['diff', '@@ -1 +1 @@\n-old\n+new\n same'],
  ['html', '<style>p { margin: 0 }</style>\n\n<a href="#">&amp;</a>'],
  ['text', 'No grammar\n\nat all'],
  ['js', ''],
])('renders %s as prism-react-renderer does', (language, code) => {
  expect(markupOf(Highlight, language, code)).toBe(markupOf(Published, language, code));
});
