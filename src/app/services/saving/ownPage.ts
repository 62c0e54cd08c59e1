import { InputError } from '../../../scene/InputError';

const LINK = 'stubwave-link';
/** What belongs to one saved page, and is not handed on to a page that is saved from it. */
const OWN = `title, script[type='application/json'], meta[name='${LINK}']`;

/** The page as it was loaded, before the app added to it. The nodes are shared, not copied. */
const ORIGINAL = globalThis.document && {
  head: [...document.head.querySelectorAll(`:scope > :not(style:empty, ${OWN})`)],
  language: document.documentElement.lang,
};

/** The whole app in one HTML file that holds some JSON. Opened with no link of its own, it follows `link`. */
export function ownPage(title: string, { id, json }: { id: string; json: string }, link?: string): string {
  if (document.querySelector('script[src]'))
    throw new InputError('Only the built app can save itself; use npm start.');
  const page = document.implementation.createHTMLDocument(title);
  page.documentElement.lang = ORIGINAL.language;
  page.head.prepend(...ORIGINAL.head.map((element) => element.cloneNode(true)));
  if (link) page.head.append(Object.assign(page.createElement('meta'), { name: LINK, content: link }));
  // With every < escaped, no text can close the element.
  const textContent = json.replaceAll('<', '\\u003c');
  page.head.append(
    Object.assign(page.createElement('script'), { type: 'application/json', id, textContent }),
  );
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}

/** The link that this page was saved with, if any. */
export function openingLink(): string {
  return document.querySelector<HTMLMetaElement>(`meta[name='${LINK}']`)?.content ?? '';
}

/** The JSON that this page was saved with under `id`, or null if there is none that can be read. */
export function heldByPage(id: string): unknown {
  try {
    return JSON.parse(document.getElementById(id)?.textContent ?? '');
  } catch {
    return null;
  }
}
