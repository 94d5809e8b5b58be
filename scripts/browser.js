import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { run } from './workspace.js';

export const APT_PACKAGES = ['chromium', 'fonts-dejavu-core'];

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
];

/** The path of a Chromium or Chrome: `CHROMIUM`, or else one on the PATH or in its usual place. */
export function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? [...onPath, ...APPS].find((path) => existsSync(path));
}

/** Installs Chromium with apt-get if there is none. Returns whether there is one afterwards. */
export async function installBrowser() {
  if (findBrowser()) return true;
  const isRoot = process.getuid?.() === 0;
  const apt = (...args) => (isRoot ? run('apt-get', ...args) : run('sudo', 'apt-get', ...args));
  if (existsSync('/usr/bin/apt-get') && (isRoot || (await maySudo())) && apt('update', '-qq')) {
    apt('install', '-qq', '--yes', '--no-install-recommends', ...APT_PACKAGES);
  }
  if (findBrowser()) return true;
  console.error('The tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.');
  return false;
}

async function maySudo() {
  if (process.env.CI) return true;
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const question = `Run "sudo apt-get install ${APT_PACKAGES.join(' ')}"? [y/N] `;
  const answer = await terminal.question(question).catch(() => '');
  terminal.close();
  return /^y(?:es)?$/i.test(answer.trim());
}
