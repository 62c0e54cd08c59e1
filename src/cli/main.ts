#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf, quoted } from '../scene/InputError';
import { NAMED_SIZES } from '../scene/videoFormat';
import { printSolution, printTrace } from './print';
import { render } from './render';
import { addSceneFlags, requestOf } from './request';
import { serve } from './serve';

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
    'Shows the waves in a single-stub matching network. With no command, it serves the app and opens it.',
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
      throw new InputError(`${quoted(word)} is not a command; use solve, trace or render`);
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

program
  .command('render')
  .description('make a video or a still, in an installed browser')
  .argument('[lesson]', 'a built-in lesson’s name, or a lesson file')
  .requiredOption('--out <file>', 'ending in .mp4, .webm, .png, or .svg for the Smith chart')
  .option('--size <pixels>', `such as 1280x720, or ${Object.keys(NAMED_SIZES).join(', ')}`, '1920x1080')
  .option('--fps <number>', 'frames a second', '30')
  .option('--seconds <number>', 'the length (default: the lesson, one loop, or until the waves settle)')
  .option('--at <seconds>', 'the second of the video that a still shows')
  .option('--bitrate <kbit/s>', 'the bit rate (default: suits the size)')
  .option('--no-captions', 'leave a lesson’s captions out of the picture; the .vtt file still has them')
  .option('--browser <path>', 'Chrome, Chromium or Edge (default: STUBWAVE_BROWSER, or the first found)')
  .action((lesson, options, command) => render(requestOf(command), lesson, options));

for (const command of [program, ...program.commands]) addSceneFlags(command);
// Set last, so that the commands do not inherit it. It lets a mistyped one be named.
program.allowExcessArguments();

// A reader such as `head` may stop reading early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
await program.parseAsync().catch((error: unknown) => complain(messageOf(error)));
