import { range } from 'd3-array';
import { escapeTags } from '../text';
import { figureOf } from './figure';
import { problemAt, PURPOSE, TOPIC_LIST, topicAt, type Place } from './index';
import { writeAnswer } from './marking';
import type { Field, Problem } from './problem';
import { TAGS, typeset } from './typeset';

export const MAX_PROBLEMS = 200;

const STYLE = `
@page { margin: 16mm }
body { max-width: 178mm; margin: auto; font: 11pt/1.4 system-ui, sans-serif; color: #000; background: #fff }
@media screen { body { padding: 8mm } }
h1 { margin: 0; font-size: 16pt }
h2 { margin: 0; font-size: 11pt }
p, ol { margin: 1mm 0 }
header p { color: #444; font-size: 9.5pt }
section { margin-top: 6mm; break-inside: avoid }
svg { display: block; width: 125mm; max-width: 100%; margin: 2mm auto }
.blanks { display: flex; flex-wrap: wrap; gap: 2mm 8mm; margin-top: 4mm }
.blank { display: inline-block; width: 24mm; border-bottom: 0.2mm solid }`;

function html(markup: string): string {
  return typeset(markup)
    .map(({ text, script }) => {
      const safe = escapeTags(text);
      return script === 'base' ? safe : `<${TAGS[script]}>${safe}</${TAGS[script]}>`;
    })
    .join('');
}

function blankFor({ label, unit, choices }: Field): string {
  const room =
    choices?.map((choice) => `&#x2610;&nbsp;${html(choice)}`).join(' &ensp;') ??
    '<span class="blank"></span>';
  return `<span>${html(label)} ${room} ${unit}</span>`;
}

function question({ text, fields, trace, solutions }: Problem): string {
  const figure = trace ? figureOf(trace, [{ answer: solutions[0], colour: '#000' }]) : '';
  return `<p>${html(text)}</p>${figure}<p class="blanks">${fields.map(blankFor).join('')}</p>`;
}

function answer({ text, fields, solutions, working }: Problem): string {
  const answers = solutions.map((solution) => `<b>${html(writeAnswer(fields, solution))}</b>`);
  const steps = working.map((step) => `<li>${html(step)}</li>`);
  return `<p>${html(text)}</p><p>${answers.join(', or<br>')}</p><ol>${steps.join('')}</ol>`;
}

function page(name: string, first: Place, count: number, write: (problem: Problem) => string): string {
  const title = `${name}, seed ${first.seed}`;
  const link = `#mode=practice&amp;seed=${first.seed}${first.topic === 'all' ? '' : `&amp;topic=${first.topic}`}`;
  const sections = range(first.problem, first.problem + count).map((problem) => {
    const place = { ...first, problem };
    return `<section><h2>${problem}. ${TOPIC_LIST[topicAt(place)].title}</h2>${write(problemAt(place))}</section>`;
  });
  return `<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>${STYLE}</style>
<header><h1>${title}</h1>
<p>${PURPOSE} To see your answers built and run, open Stubwave at ${link}</p></header>
${sections.join('\n')}
</html>
`;
}

/** Two pages to print, with the problems that practice sets from `first` onwards. */
export function sheetsFor(first: Place, count: number): { problems: string; answers: string } {
  return {
    problems: page('Transmission-line problems', first, count, question),
    answers: page('Answers and working', first, count, answer),
  };
}
