import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { Demo } from '../../shared/format/demo';
import { packForAudience } from '../../shared/format/portable';
import type { PageData } from '../../shared/page-data';
import { installed } from '../installation';
import { pageFontsFor } from './page-fonts';

/** Under 1.5 MB, with some to spare for what is said about the fonts. */
const PAGE_BYTES = 1_495_000;

const SYMBOL_CREDITS =
  'Its symbols are from Nerd Fonts (MIT), with those of Font Awesome and Codicons (CC BY 4.0), Material Design Icons (Apache 2.0), Pomicons and Weather Icons (SIL OFL 1.1): see license-audit.md in ryanoasis/nerd-fonts.';

function playerFile(name: string): string {
  return fs.readFileSync(installed('dist', 'player', name), 'utf8');
}

/** The whole show in one file. */
export async function pageOf(demo: Demo, title: string): Promise<string> {
  const packed = packForAudience(demo);
  const room = PAGE_BYTES - Buffer.byteLength(pageWith({ demo: packed, fonts: {} }, title));
  const texts = packed.files.map(([, text]) => text);
  return pageWith({ demo: packed, fonts: await pageFontsFor(texts, demo.font, room) }, title);
}

/** Its policy lets the page run our one script, and load nothing. */
function pageWith(content: PageData, title: string): string {
  const script = playerFile('player.js').replace(/<(?=\/script|!--)/gi, '\\x3c');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; font-src data:; img-src data:; base-uri 'none'`;
  // With no "<" in it, no text of the demo can end its element.
  const data = JSON.stringify(content).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
<link rel="icon" href="data:,">
<style>${playerFile('player.css')}</style>
</head>
<body>
<noscript>This demo needs JavaScript.</noscript>
<script type="application/json" id="demo">${data}</script>
<script>${script}</script>
<!-- Made with Standin (MIT). Includes xterm.js (MIT, the xterm.js authors) and Cascadia Mono (SIL OFL 1.1, Microsoft). ${content.fonts.symbols ? SYMBOL_CREDITS : ''} -->
</body>
</html>
`;
}
