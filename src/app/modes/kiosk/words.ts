import words from '../../../../assets/exhibit.json';

/** Every word of the exhibit is in that one file. */
export const WORDS = words;

export function filled(text: string, values: Readonly<Record<string, number>>): string {
  return text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
