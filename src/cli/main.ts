#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf, quoted } from '../scene/InputError';
import { printSolution, printTrace } from './print';
import { addProblemFlags, writeProblems } from './problems';
import { render } from './render';
import { addRenderFlags } from './renderFlags';
import { addSceneFlags, requestOf } from './request';
import { serve } from './serve';

const SERVING_FLAGS = ['port', 'host'];

function complain(message: string): void {
  process.stderr.write(
    `stubwave: ${message
      .replace(/^error: /, '')
      .trim()
      .replace(/\s*\n\s*/g, ' ')}\n`,
  );
  process.exitCode = 1;
}

const program = new Command('stubwave')
  .description(
    'Shows the waves in transmission lines and matching networks. With no command, it serves the app and opens it.',
  )
  .version(version)
  .enablePositionalOptions()
  .configureOutput({ outputError: complain })
  .option('--port <number>', 'the port to serve on (default: 7882, or any that is free)')
  .option('--host <address>', 'this machine’s address, to let a room reach the app', '127.0.0.1')
  .option('--no-open', 'only print the address')
  .action((options, command) => {
    const [word] = command.args;
    if (word !== undefined)
      throw new InputError(`${quoted(word)} is not a command; use solve, trace, render or problems`);
    return serve(requestOf(command), options);
  });

program
  .command('solve')
  .description('print the dashboard’s numbers and the matches')
  .option('--json', 'print JSON')
  .action((options, command) => printSolution(requestOf(command), options));

program
  .command('trace')
  .description('print CSV of time in periods and four voltages, 16 rows a period')
  .requiredOption('--periods <number>', 'how many periods, up to 4096')
  .action((options, command) => printTrace(requestOf(command), options));

addRenderFlags(program.command('render'))
  .description('make a video, a GIF, a still or a handout, in an installed browser')
  .argument('[lesson]', 'a built-in lesson’s name, or a lesson file')
  .action((lesson, options, command) => render(requestOf(command), lesson, options));

program.hook('preSubcommand', (_, command) => {
  const flag = SERVING_FLAGS.find((name) => program.getOptionValueSource(name) === 'cli');
  if (flag && ['render', 'problems'].includes(command.name()))
    throw new InputError(`--${flag} is for serving the app, not for ${command.name()}`);
});

for (const command of [program, ...program.commands]) addSceneFlags(command);

// Problems bring their own networks, so this command takes none of a scene's flags.
addProblemFlags(program.command('problems'))
  .description('write a sheet of practice problems to print, and another of their answers')
  .action((options, command) => writeProblems(requestOf(command), options));

// Set last, so that the commands do not inherit it. It lets a mistyped one be named.
program.allowExcessArguments();

// A reader such as `head` may stop reading early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
await program.parseAsync().catch((error: unknown) => complain(messageOf(error)));
