import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';
import importDirections, { ALLOWED } from './scripts/import-directions.js';
import noImportCycles from './scripts/no-import-cycles.js';

export default [
  { ignores: ['dist', 'test-output', '.cache'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.mocha } },
    rules: {
      eqeqeq: 'error',
      // Control characters are this project's subject.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**'],
    plugins: {
      keyclick: {
        rules: { 'import-directions': importDirections, 'no-import-cycles': noImportCycles },
      },
    },
    rules: {
      // As an option, the table is part of the key of ESLint's cache.
      'keyclick/import-directions': ['error', ALLOWED],
      'keyclick/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 400, skipBlankLines: true }],
    },
  },
  // A table or a sheet of glyphs is one job, however long.
  { files: ['src/models/*/{glyphs,settings,commands}*.ts'], rules: { 'max-lines': 'off' } },
  {
    files: ['src/{core,models,transfer,tn3270}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'navigator', 'process', 'Buffer', 'Date', 'performance'],
        ...['setTimeout', 'setInterval', 'indexedDB', 'fetch'],
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  { files: ['src/ui/**'], ...lit['flat/recommended'] },
];
