import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { build } from 'vite';
import { electronSwitches } from '../../main/cli/electron';
import { installed } from '../../main/installation';
import { forNode } from '../build';
import type { Displays, Setting } from './displays';
import { megabytesOf, untilAtRest } from './processes';

export interface Running {
  /** The stage or the studio, or what stands for the stage in a baseline. */
  readonly page: Page;
  /** `page`, and then the window on the laptop if there is one. */
  readonly pages: readonly Page[];
  readonly spawnedAt: number;
  /** Of all its processes at rest, before the debugger attached. */
  readonly megabytes: number;
}

type Use<Value> = (running: Running) => Promise<Value>;

/** Starts Standin and the baselines in the same Electron, in the same way. */
export class Bench {
  readonly #electron: string;
  readonly #scratch: string;
  readonly #displays: Displays;

  private constructor(electron: string, scratch: string, displays: Displays) {
    this.#electron = electron;
    this.#scratch = scratch;
    this.#displays = displays;
  }

  static async prepare(electron: string, scratch: string, displays: Displays): Promise<Bench> {
    const outDir = path.join(scratch, 'baseline');
    const source = (name: string): string => installed('scripts', 'bench', 'baseline', name);
    await build(forNode({ main: source('main.ts') }, outDir));
    await build(forNode({ preload: source('preload.ts') }, outDir));
    const pages = { input: [source('empty.html'), source('xterm.html')] };
    await build({
      configFile: false,
      logLevel: 'error',
      root: source(''),
      base: './',
      build: { outDir, emptyOutDir: false, rolldownOptions: pages },
    });
    fs.writeFileSync(
      path.join(outDir, 'package.json'),
      JSON.stringify({ name: 'baseline', version: '1.0.0', main: 'main.cjs' }),
    );
    fs.symlinkSync(installed('node_modules'), path.join(outDir, 'node_modules'));
    return new Bench(electron, scratch, displays);
  }

  folder(files: Readonly<Record<string, string>> = {}): string {
    const folder = fs.mkdtempSync(path.join(this.#scratch, 'demo-'));
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
    return folder;
  }

  standin<Value>(args: readonly string[], use: Use<Value>, setting: Setting = 'alone'): Promise<Value> {
    return this.#run('standin', [installed(), ...args], use, setting);
  }

  baseline<Value>(page: 'empty' | 'xterm', use: Use<Value>, setting: Setting = 'alone'): Promise<Value> {
    return this.#run('baseline', [path.join(this.#scratch, 'baseline'), page], use, setting);
  }

  /** The debugger attaches only once the app is at rest, so that it has no part in the launch. */
  async #run<Value>(profile: string, args: readonly string[], use: Use<Value>, setting: Setting): Promise<Value> {
    const userData = path.join(this.#scratch, `${profile}-profile`);
    const portFile = path.join(userData, 'DevToolsActivePort');
    fs.rmSync(portFile, { force: true });
    const switches = [...electronSwitches(), '--remote-debugging-port=0', `--user-data-dir=${userData}`];
    const env = { ...process.env, DISPLAY: this.#displays[setting].name };
    const spawnedAt = Date.now();
    const app = spawn(this.#electron, [...switches, ...args], { env, stdio: 'ignore' });
    try {
      await untilAtRest(app.pid ?? 0, () => fs.existsSync(portFile));
      const megabytes = megabytesOf(app.pid ?? 0);
      const [port] = fs.readFileSync(portFile, 'utf8').split('\n');
      const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
      const isOnLaptop = (page: Page): number => Number(page.url().includes('presenter'));
      const pages =
        browser
          .contexts()[0]
          ?.pages()
          .toSorted((a, b) => isOnLaptop(a) - isOnLaptop(b)) ?? [];
      if (!pages[0] || pages.length !== (setting === 'alone' ? 1 : 2))
        throw new Error(`${profile}, ${setting}, opened ${pages.length} windows.`);
      // tsx wraps functions in this helper, also those that are sent to the page.
      for (const page of pages) await page.evaluate('globalThis.__name = (named) => named; undefined');
      const value = await use({ page: pages[0], pages, spawnedAt, megabytes });
      await browser.close();
      return value;
    } finally {
      if (app.kill()) await once(app, 'exit');
    }
  }
}
