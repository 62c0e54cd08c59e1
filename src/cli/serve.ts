import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import open from 'open';
import { InputError, messageOf } from '../scene/InputError';
import { writeLink } from '../scene/link';
import { LOAD_HOLDER } from '../scene/measuredScene';
import { APP_FILE } from './files';
import { numberFrom, type Request } from './request';

/** The browser keeps a lesson's draft for each port, so the same one is used whenever it is free. */
const USUAL_PORT = 7882;

/** The app, with any measurement inside it, since the page asks the network for nothing. */
function pageFor({ measured }: Request): string {
  const page = readFileSync(APP_FILE, 'utf8');
  if (!measured) return page;
  const end = page.lastIndexOf('</head>');
  const json = JSON.stringify(measured).replaceAll('<', '\\u003c');
  return `${page.slice(0, end)}<script type="application/json" id="${LOAD_HOLDER}">${json}</script>${page.slice(end)}`;
}

async function listen(server: Server, host: string, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, host), 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (taken && port === undefined) return listen(server, host, 0);
    throw new InputError(
      taken ? `port: ${port} is in use; use another` : `cannot serve on ${host}: ${messageOf(error)}`,
      { cause: error },
    );
  }
}

export async function serve(
  request: Request,
  options: { port?: string; host: string; open: boolean },
): Promise<void> {
  const { settings, scene } = request;
  const page = Buffer.from(pageFor(request));
  const server = createServer(({ url = '/' }, response) => {
    const found = /^\/(index\.html|stubwave\.html)?(\?|$)/.test(url);
    response.writeHead(found ? 200 : 404, {
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-store',
    });
    response.end(found ? page : 'Not found');
  });
  await listen(
    server,
    options.host,
    options.port === undefined ? undefined : numberFrom('port', options.port, [0, 65535], true),
  );

  // Beside a lesson, each flag is a change to its step, even one that gives a default.
  const typed = Object.entries(settings).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  const hash = scene.lesson === 'none' ? writeLink(scene) : typed.join('&');
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  const address = `http://${host}:${(server.address() as AddressInfo).port}/${hash && `#${hash}`}`;
  console.log(`Stubwave is at ${address}\nPress Ctrl+C to stop.`);
  // Without a desktop there is nothing to open it with, and the printed address has to do.
  if (options.open)
    await open(address).then(
      (opener) => opener.on('error', () => undefined),
      () => undefined,
    );
}
