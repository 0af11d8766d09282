import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import typescript from 'typescript-eslint';

/** The folders of src/, top row first. A folder imports only from itself and the rows below it. */
const ROWS = [
  ['loading'],
  ['schema', 'react', 'html'],
  ['elements', 'server', 'model'],
  ['page'],
  ['form'],
  ['protocol', 'validators', 'locales'],
  ['engine'],
  ['spec', 'messages', 'patterns'],
  ['values'],
];

const ENTRIES = readdirSync('src').flatMap((file) => (file.endsWith('.ts') ? file.slice(0, -3) : []));

const importDirection = ROWS.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = ROWS.slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'A folder imports only from the rows below it.' },
      { regex: `^(\\.\\./)+(${ENTRIES.join('|')})\\.js$`, message: 'Nothing imports an entry file.' },
    ];
    if (folder === 'elements' || folder === 'page')
      patterns.push({ regex: '^(?!\\.|@lit/reactive-element$)', message: 'Lit is the only dependency.' });
    else if (folder === 'react') patterns.push({ regex: '^(?!\\.|react$)', message: 'React is the only dependency.' });
    else if (folder === 'html')
      patterns.push({ regex: '^(?!\\.|parse5$|css-select$)', message: 'Only parse5 and css-select are used.' });
    else if (folder !== 'server') patterns.push({ regex: '^[^.]', message: 'This folder has no dependencies.' });
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default [
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'No markup from strings.',
        })),
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/loading/**', 'src/elements/**', 'src/page/**', 'src/react/**', 'src/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'customElements', 'HTMLElement', 'navigator'] },
  },
  { ...lit.configs['flat/recommended'], files: ['src/elements/**'] },
  { ...wc.configs['flat/recommended'], files: ['src/elements/**'] },
  ...importDirection,
  // Only the entry points for phone and postalCode import these, so that no other page loads its library.
  { files: ['src/validators/{phone,postal-formats}.ts'], rules: { 'no-restricted-imports': 'off' } },
];
