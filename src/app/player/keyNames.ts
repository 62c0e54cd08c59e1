export type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** What a US keyboard has at these places. A clicker sends a place, whatever the layout makes of it. */
const US_SIGNS: Readonly<Record<string, string>> = {
  Period: '.',
  BracketLeft: '[',
  BracketRight: ']',
  Minus: '-',
  Equal: '=',
};

function usKey(code: string): string | undefined {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? US_SIGNS[code];
}

/**
 * The names that a keystroke may be bound by, the best first: what it types, and then its place on a US
 * keyboard. A Latin letter and a named key are always themselves.
 */
export function keyNames({ key = '', code = '', ctrlKey, metaKey, altKey, shiftKey }: Keystroke): string[] {
  const typed = key.toLowerCase();
  // Option and AltGr type brackets on many layouts. With anything else, Alt is the browser's.
  if (altKey) return !metaKey && /^[[\]]$/.test(typed) ? [typed] : [];
  const place = /^[a-z]/.test(typed) && typed !== 'dead' ? undefined : usKey(code);
  const keys = place && place !== typed ? [typed, place] : [typed];
  if (ctrlKey || metaKey) return keys.map((each) => `ctrl+${each}`);
  return shiftKey ? [`shift+${typed}`, ...keys] : keys;
}
