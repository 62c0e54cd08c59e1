import { expect, test } from 'vitest';
import { keyNames } from '../../src/app/player/keyNames';

const BOUND = ['[', ']', '.', 'b', 'a', 'q', '1', '-', '?', 'ctrl+z', 'arrowleft', 'shift+arrowleft'];
const bound = (stroke) => keyNames(stroke).find((name) => BOUND.includes(name));

test.each([
  ['a German Mac’s Option 5', { key: '[', code: 'Digit5', altKey: true }, '['],
  ['a German PC’s AltGr 9', { key: ']', code: 'Digit9', altKey: true, ctrlKey: true }, ']'],
  ['a clicker’s blank key under AZERTY', { key: ':', code: 'Period' }, '.'],
  ['a clicker’s blank key under Cyrillic', { key: 'ю', code: 'Period' }, '.'],
  ['Cyrillic B', { key: 'и', code: 'KeyB' }, 'b'],
  ['Cyrillic Ctrl Z', { key: 'я', code: 'KeyZ', ctrlKey: true }, 'ctrl+z'],
  ['AZERTY’s A, at the place of Q', { key: 'a', code: 'KeyQ' }, 'a'],
  ['AZERTY’s 1 without Shift', { key: '&', code: 'Digit1' }, '1'],
  ['AZERTY’s minus, at the place of 6', { key: '-', code: 'Digit6' }, '-'],
  ['a dead key at the place of a bracket', { key: 'Dead', code: 'BracketLeft' }, '['],
  ['Shift and a bracket', { key: '{', code: 'BracketLeft', shiftKey: true }, '['],
  ['Shift and an arrow', { key: 'ArrowLeft', code: 'ArrowLeft', shiftKey: true }, 'shift+arrowleft'],
  ['Dvorak’s X, at the place of B', { key: 'x', code: 'KeyB' }, undefined],
  ['the browser’s Alt Left', { key: 'ArrowLeft', code: 'ArrowLeft', altKey: true }, undefined],
  ['the browser’s Command [', { key: '[', code: 'BracketLeft', metaKey: true }, undefined],
])('%s', (_, stroke, name) => expect(bound(stroke)).toBe(name));
