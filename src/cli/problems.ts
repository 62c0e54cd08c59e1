import type { Command } from 'commander';
import { InputError, quoted } from '../scene/InputError';
import { PRACTICE_NAMES } from '../scene/parameters';
import { seedByChance } from '../scene/practice';
import { MAX_PROBLEMS, sheetsFor } from '../scene/practice/sheet';
import { PendingFile } from './PendingFile';
import { flagFor, numberFrom, type Request } from './request';

const PAGE_ENDING = /\.html?$/i;

export function addProblemFlags(command: Command): Command {
  for (const name of PRACTICE_NAMES) command.addOption(flagFor(name).helpGroup('Options:'));
  return command
    .option('--count <number>', `how many problems, up to ${MAX_PROBLEMS}`, '12')
    .option('--out <file>', 'the sheet’s name; the answers go beside it (default: problems-SEED.html)');
}

/** Prints the two files' names. */
export async function writeProblems(
  { scene }: Request,
  options: { count: string; out?: string },
): Promise<void> {
  const count = numberFrom('count', options.count, [1, MAX_PROBLEMS], true);
  const seed = scene.seed ?? seedByChance();
  const path = options.out ?? `problems-${seed}.html`;
  if (!PAGE_ENDING.test(path))
    throw new InputError(`out: ${quoted(path)} must end in .html; a browser prints it, or saves it as PDF`);
  const { problems, answers } = sheetsFor({ seed, problem: scene.problem, topic: scene.topic }, count);
  const files = [new PendingFile(path), new PendingFile(path.replace(PAGE_ENDING, '-answers$&'))];
  files[0].write(Buffer.from(problems));
  files[1].write(Buffer.from(answers));
  for (const file of files) {
    await file.commit();
    console.log(file.path);
  }
}
