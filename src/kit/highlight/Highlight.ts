import clsx from 'clsx';
import type { HighlightProps, PrismTheme } from 'prism-react-renderer';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { normalizeTokens } from './normalizeTokens';
import { Prism } from './prism';

function tokenize(code: string, language: string): ReturnType<typeof normalizeTokens> {
  const grammar = Prism.languages[language];
  if (typeof grammar !== 'object') return normalizeTokens(code);
  // Grammars finish their work in these hooks: JSX finds the text between its tags there.
  const job = { code, grammar, language, tokens: [] as ReturnType<typeof Prism.tokenize> };
  Prism.hooks.run('before-tokenize', job);
  job.tokens = Prism.tokenize(code, grammar);
  Prism.hooks.run('after-tokenize', job);
  return normalizeTokens(job.tokens);
}

/** An inner type wins over an outer one, and a later rule over an earlier one. */
function styleOf(types: string[], { styles }: PrismTheme, language: string): CSSProperties {
  const rules = types.flatMap((type) =>
    styles.filter((rule) => rule.types.includes(type) && (rule.languages?.includes(language) ?? true)),
  );
  return Object.assign({}, ...rules.map(({ style }) => style));
}

export function Highlight({ code, theme = { plain: {}, styles: [] }, ...props }: HighlightProps): ReactNode {
  const language = props.language.toLowerCase();
  return props.children({
    tokens: useMemo(() => tokenize(code, language), [code, language]),
    className: `prism-code language-${language}`,
    style: theme.plain,
    getLineProps: ({ line: _line, className, style, ...rest }) => ({
      ...rest,
      className: clsx('token-line', className),
      style: { ...theme.plain, backgroundColor: undefined, ...style },
    }),
    getTokenProps: ({ token: { types, content, empty }, className, style, ...rest }) => ({
      ...rest,
      className: clsx('token', types, className),
      children: content,
      style: {
        ...(empty && (types.length > 1 || types[0] === 'plain') && { display: 'inline-block' }),
        ...styleOf(types, theme, language),
        ...style,
      },
    }),
  });
}
