import './paper.css';
import { FONT_STACK } from '../instruments/kit/font';
import type { Frame } from '../picture/frame';
import { lessonFrames } from '../picture/lessonFrame';
import type { Picture } from '../picture/Picture';
import { captionOf } from '../scene/lesson/caption';
import type { Lesson } from '../scene/lesson/lesson';
import { isEmbedded, type WithMedia } from '../scene/lesson/media';
import { timeline } from '../scene/lesson/timeline';
import type { Scene } from '../scene/scene';
import { Easel } from './Easel';

/** All that a printed handout holds. It has no place for a step's notes. */
export interface Handout extends Omit<WithMedia, 'steps'> {
  readonly figures: readonly { readonly frame: Frame; readonly caption: string }[];
}

const SHAPE = 16 / 9;
/** In pixels: 290 to the inch on the page. A long lesson's pictures are smaller, and share MOST_PIXELS. */
const WIDEST = 1920;
const MOST_PIXELS = 80e6;

/** Each step once it has arrived. Waves that are on their way are caught in the middle of its hold. */
export function lessonHandout(lesson: Lesson, theme: Scene['theme']): Handout {
  const { title, author, institution, logo } = lesson;
  const steps = timeline(lesson, theme);
  const figures = steps.map((step, index) => {
    const seconds = step.start + step.move + (step.scene.drive === 'steady' ? 0 : step.hold / 2);
    const frame = lessonFrames(steps.slice(0, index + 1), () => ({}))(seconds);
    return { frame, caption: captionOf(lesson.steps, index).text };
  });
  return { title, author, institution, logo, figures };
}

export function sceneHandout(frame: Frame, theme: Scene['theme']): Handout {
  const caption = frame.dressing.caption?.text ?? '';
  return { title: 'Stubwave', figures: [{ frame: { ...frame, scene: { ...frame.scene, theme } }, caption }] };
}

/** Text is appended as text, never as markup. */
function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function heading({ title, author, institution, logo }: Handout): HTMLElement {
  const credit = [author, institution].filter((name) => name?.trim()).join(', ');
  const header = element('header', element('div', element('h1', title), element('p', credit)));
  if (logo && isEmbedded(logo)) header.append(Object.assign(new Image(), { src: logo, alt: '' }));
  return header;
}

/**
 * The handout as an element that shows only in print. It is all made at once, since a browser that is about to print
 * waits for nothing.
 */
export function paperFor(handout: Handout, picture: Picture): HTMLElement {
  const { figures } = handout;
  const width = Math.min(WIDEST, Math.round(Math.sqrt((SHAPE * MOST_PIXELS) / figures.length)));
  const size = { width, height: Math.round(width / SHAPE) };
  const paper = element('article', heading(handout));
  figures.forEach(({ frame, caption }, index) => {
    const easel = new Easel(size, picture);
    easel.draw({ ...frame, dressing: { ...frame.dressing, caption: undefined, locked: true } });
    const number = figures.length > 1 ? [element('b', `${index + 1}.`), ' '] : [];
    paper.append(element('figure', easel.canvas, element('figcaption', ...number, caption)));
  });
  paper.className = 'paper';
  paper.style.fontFamily = FONT_STACK;
  return paper;
}
