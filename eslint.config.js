import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of src/, and those that it may import from. */
const LAYERS = {
  physics: [],
  scene: ['physics'],
  stage: ['physics', 'scene'],
  instruments: ['physics', 'scene'],
  picture: ['physics', 'scene', 'stage', 'instruments'],
  record: ['physics', 'scene', 'instruments', 'picture'],
  app: ['physics', 'scene', 'stage', 'instruments', 'picture', 'record'],
  api: ['physics', 'scene', 'app'],
  cli: ['physics', 'scene', 'record', 'api'],
};
const PURE = ['physics', 'scene'];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${others.join('|')})/`, message: 'Imports point towards physics.' },
  ];
  const pure = PURE.includes(layer);
  if (pure)
    patterns.push({ regex: '^(three|react|@react-three|leva|node:)', message: 'This folder is pure.' });
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(pure ? ['window', 'document', 'navigator', 'process'] : [])],
    },
  };
});

/** The folders of src/app. Each may import only from those before it. */
const APP_LAYERS = ['player', 'services', 'ui', 'modes', 'shell'];

const appRules = APP_LAYERS.slice(0, -1).map((layer, index) => {
  const later = APP_LAYERS.slice(index + 1).join('|');
  const patterns = [
    { regex: `^(\\.\\./)+(${later}|api|cli)/`, message: `Imports run one way: ${APP_LAYERS.join(', ')}.` },
  ];
  return { files: [`src/app/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**'],
    plugins: { 'react-hooks': hooks },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  layerRules,
  appRules,
);
