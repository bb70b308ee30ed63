import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/setup/browsers';
import { screenOf } from './app';
import { standin } from './cli';
import { folderWith } from './files';

export function exported(demo: string, format: string) {
  const file = path.join(folderWith(), `demo.${format}`);
  expect(standin(['export', demo, '--to', format, '-o', file]).status).toBe(0);
  return file;
}

export async function chromiumPage(deviceScaleFactor?: number) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('These tests need Chromium or Chrome on the path.');
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-quic', ...(deviceScaleFactor ? [`--force-device-scale-factor=${deviceScaleFactor}`] : [])],
  });
  onTestFinished(() => browser.close());
  return browser.newPage({ deviceScaleFactor });
}

export async function open(file: string, deviceScaleFactor?: number) {
  const page = await chromiumPage(deviceScaleFactor);
  const incidents: string[] = [];
  page.on('request', (request) => /^(file|data):/.test(request.url()) || incidents.push(request.url()));
  page.on('pageerror', ({ message }) => incidents.push(message));
  page.on('console', (message) => incidents.push(message.text()));
  await page.goto(pathToFileURL(file).href);
  await expect.poll(() => screenOf(page)).not.toBe('');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return { page, press, incidents, screen: () => screenOf(page) };
}
