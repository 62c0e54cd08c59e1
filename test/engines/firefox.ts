import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { installed, start } from './processes';

const PREFERENCES = {
  // Firefox picks a free port on the loopback address, and writes it into the profile.
  'marionette.port': 0,
  'webgl.force-enabled': true,
  // It calls nobody.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

/** Marionette is WebDriver over a socket. Each message is its length in bytes, a colon, and JSON. */
async function* messagesFrom(socket) {
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    for (let colon = unread.indexOf(':'); colon > 0; colon = unread.indexOf(':')) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (unread.length < end) break;
      yield JSON.parse(String(unread.subarray(colon + 1, end)));
      unread = unread.subarray(end);
    }
  }
  throw new Error('Firefox has closed');
}

const COMMANDS = {
  url: 'Navigate',
  timeouts: 'SetTimeouts',
  actions: 'PerformActions',
  'execute/async': 'ExecuteAsyncScript',
  'window/rect': 'SetWindowRect',
};

const program = installed('firefox-esr', 'firefox');

export const firefox = {
  name: 'Firefox',
  lacks: program ? null : 'firefox-esr',
  /** It gives a function that sends one WebDriver command. What must be undone is handed to `onClose`. */
  async open(env, onClose) {
    const profile = mkdtempSync(join(tmpdir(), 'stubwave-firefox-'));
    onClose(() => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));
    const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
    writeFileSync(join(profile, 'user.js'), lines.join('\n'));
    const flags = ['--marionette', '--no-remote', '--profile', profile];
    onClose(start(program, flags, { ...env, HOME: profile }).stop);

    const readPort = () => parseInt(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8'));
    await vi.waitFor(() => vi.waitUntil(readPort), { timeout: 120_000, interval: 250 });
    const socket = connect(readPort(), '127.0.0.1');
    onClose(() => socket.destroy());
    await once(socket, 'connect');
    const messages = messagesFrom(socket);
    // The first is a greeting.
    await messages.next();
    let count = 0;
    const send = async (command, parameters) => {
      const message = JSON.stringify([0, ++count, `WebDriver:${command}`, parameters]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
      const [, , error, result] = (await messages.next()).value;
      if (error) throw new Error(`${command}: ${error.message}`);
      return result?.value;
    };
    await send('NewSession', {});
    return (command, parameters) => send(COMMANDS[command], parameters);
  },
};
