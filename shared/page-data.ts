import type { PortableDemo } from './format/portable';
import type { DemoFont } from './terminal/fonts';

/** Each font is in base 64, and has only the characters that the demo needs. */
export interface PageFonts {
  readonly symbols?: string;
  readonly own?: Omit<DemoFont, 'bytes'> & { readonly base64: string };
}

/** What an exported page holds for its player. */
export interface PageData {
  readonly demo: PortableDemo;
  readonly fonts: PageFonts;
}
