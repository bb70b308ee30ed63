import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { InlineConfig } from 'vite';
import { installed } from '../main/installation';
import { SYMBOL_FONT } from '../shared/terminal/fonts';

const SOURCES = ['shared', 'main', 'renderer', 'scripts/build.ts', 'assets', 'package.json'];
/** What goes beside the pages as it is. The bundler lists the licences of code, but not of fonts. */
const COPIED = {
  [SYMBOL_FONT.file]: 'node_modules/@azurity/pure-nerd-font/PureNerdFont.woff2',
  'symbols.LICENSE': 'assets/symbols.LICENSE',
  'cascadia-mono.LICENSE': 'node_modules/@fontsource/cascadia-mono/LICENSE',
  'inter.LICENSE': 'node_modules/@fontsource-variable/inter/LICENSE',
};
const STAMP = installed('dist', '.sources');

/** Electron 33 is the oldest that we run on. */
const TARGET = { node: 'node20', browser: 'chrome130' };

/** xterm ships the sources that draw boxes and keep text readable, but exports neither. The last is what the first imports. */
const XTERM_SOURCES = {
  'xterm-custom-glyphs': installed('node_modules/@xterm/addon-webgl/src/CustomGlyphs.ts'),
  'xterm-colours': installed('node_modules/@xterm/xterm/src/common/Color.ts'),
  'browser/renderer/shared/RendererUtils': installed(
    'node_modules/@xterm/xterm/src/browser/renderer/shared/RendererUtils.ts',
  ),
};

const common: InlineConfig = { configFile: false, logLevel: 'warn', publicDir: false };

export function forNode(input: Record<string, string>, outDir = installed('dist', 'node')): InlineConfig {
  return {
    ...common,
    root: installed(),
    // jsonc-parser's main file is UMD, whose requires no bundler can follow.
    resolve: { alias: { ...XTERM_SOURCES, 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
    ssr: { noExternal: true },
    build: {
      ssr: true,
      license: { fileName: `${Object.keys(input)[0]}.LICENSES.md` },
      target: TARGET.node,
      outDir,
      emptyOutDir: false,
      rolldownOptions: {
        input,
        external: ['electron', 'node-pty', '@napi-rs/canvas', 'h264-mp4-encoder'],
        output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: 'chunks/[name]-[hash].cjs' },
      },
    },
  };
}

/** Every browser that we run in reads WOFF2, so the fonts' older twins stay out. */
const onlyWoff2 = {
  postcssPlugin: 'only-woff2',
  Once(root: { walkDecls(name: string, visit: (declaration: { value: string }) => void): void }): void {
    root.walkDecls('src', (declaration) => {
      declaration.value = declaration.value.replace(/,\s*url\([^)]*\.woff\) format\(['"]woff['"]\)/, '');
    });
  },
};

const pages: InlineConfig = {
  ...common,
  root: installed('renderer'),
  resolve: { alias: XTERM_SOURCES },
  worker: { format: 'es' },
  css: { postcss: { plugins: [onlyWoff2] } },
  build: {
    target: TARGET.browser,
    outDir: installed('dist', 'renderer'),
    emptyOutDir: false,
    assetsInlineLimit: 0,
    license: { fileName: 'LICENSES.md' },
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: {
      input: ['stage', 'presenter', 'studio'].map((page) => installed('renderer', page, 'index.html')),
      checks: { moduleLevelDirective: false },
    },
  },
};

/** One script and one style sheet, fonts included, for an export to put in its page. */
const player: InlineConfig = {
  ...common,
  root: installed('renderer'),
  resolve: pages.resolve,
  css: pages.css,
  build: {
    outDir: installed('dist', 'player'),
    emptyOutDir: false,
    reportCompressedSize: false,
    lib: {
      entry: 'player/player.ts',
      name: 'player',
      formats: ['iife'],
      fileName: () => 'player.js',
      cssFileName: 'player',
    },
  },
};

function filesUnder(entry: string): string[] {
  return fs.statSync(entry).isDirectory()
    ? fs.readdirSync(entry).flatMap((name) => filesUnder(path.join(entry, name)))
    : [entry];
}

function fingerprint(): string {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap((source) => filesUnder(installed(source)))) hash.update(fs.readFileSync(file));
  return hash.digest('hex');
}

/** Builds `dist`, unless it was built from these very sources. */
export async function ensureBuilt(): Promise<void> {
  const sources = fingerprint();
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, 'utf8') === sources) return;
  console.error('Building…');
  const { build } = await import('vite');
  fs.rmSync(installed('dist'), { recursive: true, force: true });
  await build(
    forNode({
      standin: 'main/cli/standin.ts',
      app: 'main/app/main.ts',
      reaper: 'main/live/reaper.ts',
      'check-worker': 'main/app/stage/check-worker.ts',
      'export-maker': 'main/export/export-maker.ts',
      'font-reader': 'main/files/font-reader.ts',
    }),
  );
  // A sandboxed preload script can load no other file.
  await build(forNode({ preload: 'main/app/preload.ts' }));
  await build(pages);
  await build(player);
  for (const [name, source] of Object.entries(COPIED))
    fs.copyFileSync(installed(source), installed('dist', 'renderer', name));
  fs.chmodSync(installed('dist', 'node', 'standin.cjs'), 0o755);
  fs.writeFileSync(STAMP, sources);
}

export async function main(): Promise<number> {
  await ensureBuilt();
  return 0;
}
