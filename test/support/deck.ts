import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import { findChromium, findFirefox } from '../../scripts/setup/browsers';
import { screenOf } from './app';
import { folderWith } from './files';

export const BROWSERS = {
  async Chromium() {
    const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
    return { tabs: await browser.newContext(), close: () => browser.close() };
  },
  /** Playwright cannot drive the system's own Firefox. */
  async Firefox() {
    const browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() });
    return { tabs: browser, close: () => browser.close() };
  },
};

const REVEAL_FILES = { 'reveal.js': 'reveal.js', 'reveal.css': 'reveal.css', 'notes.js': 'plugin/notes.js' };
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** A deck as reveal.js's own template has it, with nothing added for the demo. */
export const deckOf = (slides: string[], config = {}) => `<!doctype html>
<link rel="icon" href="data:,"><link rel="stylesheet" href="reveal.css">
<div class="reveal"><div class="slides">${slides.join('')}</div></div>
<script src="reveal.js"></script><script src="notes.js"></script>
<script>Reveal.initialize({ ...${JSON.stringify(config)}, plugins: [RevealNotes] })</script>`;

async function serve(folder: string) {
  const server = http.createServer(({ url = '' }, response) => {
    const file = path.join(folder, path.basename(url.replace(/\?.*/, '')));
    if (!fs.existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': TYPES[path.extname(file)] }).end(fs.readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export const demoFramesIn = (page: Page) => page.frames().filter((frame) => /demo\.html/.test(frame.url()));

/** Opens `index.html` of these files, from the disk or from a server. On a disk, each file is an origin of its own. */
export async function openSite(tabs: BrowserContext, from: string, files: Record<string, string>, hash = '') {
  const folder = folderWith(files);
  for (const [name, source] of Object.entries(REVEAL_FILES))
    fs.copyFileSync(path.join('node_modules/reveal.js/dist', source), path.join(folder, name));
  const base = from === 'a server' ? await serve(folder) : pathToFileURL(folder).href;
  const page = await tabs.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(`${base}/index.html${hash}`);

  const demo = (index = 0) => demoFramesIn(page)[index];
  /** The slide that shows, and who has the keyboard. */
  const place = () =>
    page.evaluate(`Reveal.getSlidePastCount() + (document.activeElement.tagName === 'IFRAME' ? ' demo' : ' deck')`);
  const screen = (index = 0) => screenOf(demo(index));
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return {
    page,
    demo,
    press,
    screen,
    place,
    /** A page that has just loaded and its deck may pass the focus to and fro, so it must have come to rest. */
    comesTo: (expected: string) =>
      expect.poll(async () => [await place(), await setTimeout(150).then(place)]).toEqual([expected, expected]),
    shows: (expected: string, index = 0) => expect.poll(() => screen(index)).toBe(expected),
  };
}
