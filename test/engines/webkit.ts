import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { vi } from 'vitest';
import { installed, start } from './processes';

const HOST = '127.0.0.1';

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const driver = installed('WebKitWebDriver');

/** Safari's engine. The driver starts its own MiniBrowser. */
export const webkit = {
  name: 'WebKitGTK',
  lacks: driver ? null : 'webkit2gtk-driver',
  /** It gives a function that sends one WebDriver command. What must be undone is handed to `onClose`. */
  async open(env, onClose) {
    const port = await freePort();
    onClose(start(driver, [`--host=${HOST}`, `--port=${port}`], env).stop);
    const ask = async (path, body?) => {
      const options = body && { method: 'POST', body: JSON.stringify(body) };
      const response = await fetch(`http://${HOST}:${port}/${path}`, options);
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
      return value;
    };
    await vi.waitFor(() => ask('status'), { timeout: 120_000, interval: 250 });
    const { sessionId } = await ask('session', { capabilities: {} });
    return (command, parameters) => ask(`session/${sessionId}/${command}`, parameters);
  },
};
