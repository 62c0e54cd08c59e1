import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { InputError, messageOf, quoted } from '../scene/InputError';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const MAC = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const HOW = 'name Chrome, Chromium or Edge with --browser PATH, or in STUBWAVE_BROWSER';

/** WebGL falls back to software where there is no GPU, and the browser calls nobody. */
const FLAGS = [
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
];

/** PATH may hold a file, a loop of links or a closed folder, and a folder may hold a file that cannot be run. */
function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string): string[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, command));
}

/** The browser that is named, or else the first that is installed. */
export function findBrowser(named = process.env.STUBWAVE_BROWSER): string {
  const roots = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap(
    (name) => process.env[name] ?? [],
  );
  const usual = [
    ...COMMANDS.flatMap(onPath),
    ...MAC,
    ...roots.flatMap((root) => WINDOWS.map((path) => join(root, path))),
  ];
  const found = (named ? [named, ...onPath(named)] : usual).find(isProgram);
  if (!found)
    throw new InputError(
      named
        ? `browser: ${quoted(named)} is not there, or cannot be run; ${HOW}`
        : `no browser was found; ${HOW}`,
    );
  return found;
}

export async function launchBrowser(executablePath: string, flags: readonly string[] = []): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  try {
    return await chromium.launch({ executablePath, args: [...FLAGS, ...flags], ...signals });
  } catch (error) {
    throw new InputError(
      `the browser ${quoted(executablePath)} did not start (${messageOf(error).split('\n')[0]}); ${HOW}`,
      { cause: error },
    );
  }
}
