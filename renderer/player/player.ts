import { unpack } from '../../shared/format/portable';
import type { PageData, PageFonts } from '../../shared/page-data';
import { type Intent, intentOf } from '../../shared/show/keymap';
import { loadConsoleFont, offerSymbols, setConsoleFont } from '../console/typeface';
import { addControls, toggleFullScreen } from './controls';
import { Deck } from './deck';
import { InSlide } from './in-slide';
import { PageShow } from './page-show';
import { allowSelection } from './selection';
import { wishesIn } from './wishes';

const bytesOf = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));

async function loadFonts({ symbols, own }: PageFonts): Promise<void> {
  if (symbols) offerSymbols(bytesOf(symbols));
  await Promise.all([loadConsoleFont(), setConsoleFont(own && { ...own, bytes: bytesOf(own.base64) })]);
}

async function play(): Promise<void> {
  const deck = new Deck();
  const data: PageData = JSON.parse(document.getElementById('demo')?.textContent ?? '');
  await loadFonts(data.fonts);

  const drive = (intent: Intent): void => {
    if (intent.kind === 'stage' && intent.action === 'leave') void (document.fullscreenElement && toggleFullScreen());
    else show.drive(intent);
  };
  // A console takes the focus as it opens, which a slide must leave to its deck.
  document.body.inert = deck.slide !== undefined;
  const show = new PageShow(unpack(data.demo), drive);
  document.body.inert = false;

  const open = (): void => show.open(wishesIn(location.hash));
  open();
  addEventListener('hashchange', open);

  const { terminal } = show.view.console;
  const inSlide = new InSlide(deck, show);
  addControls(
    deck,
    (action) => (action === 'next' || action === 'back' ? inSlide.click(action) : drive(intentOf(action))),
    () => terminal.focus(),
  );
  allowSelection(terminal);
  deck.greet();
}

void play();
