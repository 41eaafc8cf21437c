import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layers } from './scripts/eslint-layers.js';

const INEXACT =
  'sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log10 log2 log1p pow cbrt hypot'.split(
    ' ',
  );
const message = 'Its last bit differs between engines. Use base/math.ts.';

export default defineConfig(
  { ignores: ['dist', 'out', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { stripsmith: { rules: { layers } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'stripsmith/layers': 'error',
      'no-restricted-properties': ['error', ...INEXACT.map((property) => ({ object: 'Math', property, message }))],
      'no-restricted-syntax': [
        'error',
        { selector: 'BinaryExpression[operator="**"]:not([right.value=2]):not([left.value=2])', message },
      ],
    },
  },
);
