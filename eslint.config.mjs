import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const PAGE_ROOMS = ['workbench', 'inspector', 'learning', 'offline', 'pages', 'theme'];
const BUILD_ROOMS = ['content', 'bundling'];

const room = (names) => `^(\\.\\./|@site/src/)+(${names.join('|')})(/|$)`;
const forbid = (rooms, regex, message) => ({
  files: rooms.map((name) => `src/${name}/**`),
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-syntax': [
      'error',
      { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`, message },
    ],
  },
});

export default defineConfig(
  globalIgnores(['build', '.docusaurus', '.generated', 'test-results', 'playwright-report']),
  {
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts}'],
    extends: [js.configs.recommended, tseslint.configs.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbid(PAGE_ROOMS, room(['runtime']), 'Page code reaches the runtime only through the protocol.'),
  forbid(
    ['runtime'],
    `${room([...PAGE_ROOMS, ...BUILD_ROOMS])}|^@(docusaurus|theme|generated)/`,
    'The runtime runs in the frame: it cannot use page code or Docusaurus.',
  ),
  forbid(
    ['protocol'],
    room([...PAGE_ROOMS, ...BUILD_ROOMS, 'runtime']),
    'The protocol imports no other room.',
  ),
  {
    // Lessons show whole signatures, and dva's effects are generators whether or not they yield.
    files: ['docs/**', 'tests/cases/**'],
    rules: { 'require-yield': 'off', '@typescript-eslint/no-unused-vars': ['error', { args: 'none' }] },
  },
  // This lesson shows the entry file as dva-cli wrote it.
  { files: ['docs/configuration/tooling/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['docs/**/*.test.*'], languageOptions: { globals: { ...globals.vitest, jest: 'readonly' } } },
  {
    // The start of an exercise and its wrong answers are unfinished or wrong on purpose.
    ignores: ['docs/**/_exercises/*/start/**', 'docs/**/_exercises/*/wrong*/**'],
  },
);
