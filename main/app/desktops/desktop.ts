import type { BrowserWindow, MenuItemConstructorOptions, Rectangle } from 'electron';

/** What differs between operating systems in Electron. Each has one file here; main/systems has what runs on plain Node. */
export interface Desktop {
  /** Runs before the command line is read. */
  prepare(): void;
  /** Switches that the app must be started again with, before it opens a window. */
  missingSwitches(): string[];
  /** Where the person sees the app. */
  folderOfApp(): string;
  /** What the person should know of the way in which the app was started. */
  startNotice(): string | undefined;
  /** Whether a standard stream leads to a log of the system's, which nobody is reading. */
  isSystemLog(descriptor: number): boolean;

  /** Gets ready for `preventFlash`, so that no stage has to wait between being made and being shown. */
  expectStage(): Promise<void>;
  /** Makes sure that a hidden window will have its `backgroundColor` from the moment that it shows. */
  preventFlash(window: BrowserWindow): void;
  isFullScreen(window: BrowserWindow): boolean;
  setFullScreen(window: BrowserWindow, isOn: boolean): void;
  setBounds(window: BrowserWindow, bounds: Rectangle): void;
  /** How far a window's frame reaches outside its bounds. */
  readonly frame: { readonly side: number; readonly top: number };
  hide(window: BrowserWindow): void;
  destroy(window: BrowserWindow): void;

  /** The menu bar during a show. */
  readonly stageMenu: MenuItemConstructorOptions[] | undefined;
  /** The app has a menu of its own, which holds Quit. */
  readonly hasAppMenu: boolean;
  /** A chord of the studio's, as its menu has it. */
  acceleratorFor(chord: string): string;
}
