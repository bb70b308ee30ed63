import type { TerminalView } from './terminal-view';

/** Moves a console to the GPU, if there is a real one. Without it, or once it is lost, xterm draws with the DOM. */
export async function accelerate(view: TerminalView): Promise<void> {
  try {
    const { WebglAddon } = await import('@xterm/addon-webgl');
    const addon = new WebglAddon();
    view.terminal.loadAddon(addon);
    // The addon keeps what it drew for a character whose font had yet to load.
    document.fonts.addEventListener('loadingdone', () => view.terminal.clearTextureAtlas());
    // The addon would wait three seconds for the context to come back, with nothing on the stage.
    view.terminal.element?.addEventListener('webglcontextlost', () => addon.dispose(), { capture: true, once: true });
  } catch {
    // The DOM renderer is still in place.
  }
}
