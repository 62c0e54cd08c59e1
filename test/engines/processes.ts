import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of `commands` that is on the PATH. */
export function installed(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** Runs a program in a process group of its own, so that `stop` ends its children too and nothing else. */
export function start(command, args, env = {}) {
  const child = spawn(command, args, {
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exit = once(child, 'exit');
  const end = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid!);
  process.once('exit', end);
  return {
    output: child.stdout.resume(),
    async stop() {
      end();
      await exit;
    },
  };
}

/** An X display in memory. Neither engine has WebGL without one. */
export async function startDisplay() {
  const server = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24']);
  const [number] = await once(server.output, 'data');
  return { ...server, env: { DISPLAY: `:${parseInt(number)}`, GDK_BACKEND: 'x11' } };
}
