import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layers } from './scripts/lint/layers.mjs';
import { newerApiRules } from './scripts/lint/newerApis.mjs';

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
  {
    files: ['src/**/*.{js,jsx,mjs,ts,tsx}'],
    plugins: { layers },
    rules: { 'layers/direction': 'error', 'layers/no-circle': 'error' },
  },
  {
    files: ['src/**/*.{js,jsx,ts,tsx}'],
    ignores: ['src/plugins/**', '**/*.test.*', '**/fixtures/**'],
    // Setting this one does no harm where it means nothing.
    rules: newerApiRules(['stackTraceLimit']),
  },
  // The frame gives a program these: src/runtime/realm/supplyNewerApis.ts.
  {
    files: ['docs/**/*.{js,jsx,ts,tsx}'],
    rules: newerApiRules(['toSorted', 'toReversed', 'toSpliced', 'json']),
  },
  // A test may join what the product keeps apart.
  { files: ['src/**/*.test.*', 'src/**/fixtures/**'], rules: { 'layers/direction': 'off' } },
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
