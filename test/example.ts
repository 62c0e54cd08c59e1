import { readFileSync } from 'node:fs';

/** The first block of code in that language on a page of the manual. */
export function example(page, language) {
  return readFileSync(page, 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}
