import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problemAt } from '../../src/scene/practice';
import { refusal, scratchFolder, succeeding } from '../command';
import { STUDENT } from '../scene/student';

const file = scratchFolder();
const here = { cwd: file() };
const sectionsOf = (name) =>
  readFileSync(file(name), 'utf8').replaceAll('\u00a0', ' ').split('<section>').slice(1);

test('a sheet has the link’s problems and no answers, and its other half has those', () => {
  expect(succeeding(['problems', '--seed', '7', '--count', '6'], here)).toBe(
    'problems-7.html\nproblems-7-answers.html\n',
  );
  const [sheet, answers] = [sectionsOf('problems-7.html'), sectionsOf('problems-7-answers.html')];
  expect(sheet.map((section) => section.includes('<svg'))).toEqual([false, false, false, false, true, true]);
  expect(answers).toHaveLength(6);
  const problem = problemAt({ seed: 7, problem: 3, topic: 'all' });
  expect(sheet[2]).toContain(problem.text);
  for (const length of STUDENT.stub(problem).flatMap(Object.values)) {
    expect(answers[2]).toContain(`${length.toFixed(3)} λ`);
    expect(sheet[2]).not.toContain(length.toFixed(3));
  }
  expect(readFileSync(file('problems-7.html'), 'utf8')).toContain('For practice, not assessment');
});

test('a sheet can take one topic, from any problem, under any name, and says which seed it drew', () => {
  succeeding(['problems', '--topic', 'fault', '--problem', '5', '--count', '2', '--out', 'week3.html'], here);
  expect(sectionsOf('week3-answers.html').map((section) => /<h2>(.*)<\/h2>/.exec(section)![1])).toEqual([
    '5. A hidden fault',
    '6. A hidden fault',
  ]);
  expect(readFileSync(file('week3.html'), 'utf8')).toMatch(/seed=\d+&amp;topic=fault/);
});

test.each([
  [['--count', '201'], 'count: “201” is out of range'],
  [['--seed', '1.5'], 'seed: “1.5” cannot be read'],
  [['--out', 'sheet.pdf'], 'must end in .html'],
])('%j is refused, and nothing is written', (flags, cause) => {
  expect(refusal(['problems', '--seed', '9', ...flags], here)).toContain(cause);
  expect(existsSync(file('problems-9.html'))).toBe(false);
});
