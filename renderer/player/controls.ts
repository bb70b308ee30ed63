import type { Action } from '../../shared/show/keymap';
import type { Deck } from './deck';
import './controls.css';

const HIDE_AFTER_MS = 2500;
/** Long enough for a deck to make itself known. */
const SHOW_IN_FRAME_AFTER_MS = 300;

/** Chromium can give a full-screen page the keys that would leave or close it, such as Esc and Ctrl+W. */
interface WithKeyboardLock {
  readonly keyboard?: { lock(): Promise<void> };
}

export async function toggleFullScreen(): Promise<void> {
  try {
    if (document.fullscreenElement) await document.exitFullscreen();
    else {
      await document.documentElement.requestFullscreen();
      await (navigator as WithKeyboardLock).keyboard?.lock();
    }
  } catch {
    // A browser that refuses leaves the show as it was.
  }
}

/**
 * Buttons for someone who was handed the page, shown at first and while the pointer moves, but never in full screen.
 * In a slide the room would see them, so only a finger, which has no other way to step, brings them up.
 * Their function keys stand in for the stage's chords, some of which a browser keeps for itself.
 */
export function addControls(deck: Deck, act: (action: Action) => void, refocus: () => void): void {
  const controls: readonly (readonly [label: string, key: string, run: () => void])[] = [
    ['Back', 'Page Up', () => act('back')],
    ['Next', 'Page Down', () => act('next')],
    ['Mash', 'F2', () => act('mash')],
    ['Theme', 'F4', () => act('next-theme')],
    ['Full screen', 'F11', toggleFullScreen],
  ];
  const bar = document.body.appendChild(Object.assign(document.createElement('nav'), { hidden: true }));
  for (const [label, key, run] of controls) {
    const button = bar.appendChild(
      Object.assign(document.createElement('button'), { textContent: label, onclick: run }),
    );
    button.append(Object.assign(document.createElement('kbd'), { textContent: key }));
  }

  let timer: number | undefined;
  const hideBar = (): void => {
    bar.hidden = true;
  };
  const showBar = (event?: PointerEvent): void => {
    if (deck.slide && event?.pointerType !== 'touch') return;
    bar.hidden = false;
    clearTimeout(timer);
    timer = setTimeout(hideBar, HIDE_AFTER_MS);
  };
  if (location.hash === '') setTimeout(showBar, parent === window ? 0 : SHOW_IN_FRAME_AFTER_MS);
  deck.subscribe(hideBar);
  addEventListener('pointermove', showBar);
  addEventListener('pointerdown', showBar);
  // On a touch screen, a tap brings up the keyboard.
  addEventListener('click', ({ target }) => bar.contains(target as Node) || refocus());
  addEventListener('keydown', ({ key, repeat }) => repeat || controls.find(([, own]) => own === key)?.[2](), {
    capture: true,
  });
}
