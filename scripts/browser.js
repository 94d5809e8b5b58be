import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './workspace.js';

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

export function installBrowser() {
  if (findBrowser()) return true;
  const apt = (...args) =>
    process.getuid?.() === 0 ? run('apt-get', ...args) : run('sudo', 'apt-get', ...args);
  if (existsSync('/usr/bin/apt-get') && apt('update', '-qq')) {
    apt('install', '-qq', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core');
  }
  if (findBrowser()) return true;
  console.error('The tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.');
  return false;
}
