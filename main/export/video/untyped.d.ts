// The little that we use of code that has no types of its own.

declare module 'gifenc' {
  type Palette = readonly (readonly [red: number, green: number, blue: number])[];

  interface FrameOptions {
    first: boolean;
    palette: Palette;
    colorDepth: number;
    /** In milliseconds. */
    delay: number;
    dispose: number;
  }

  export function GIFEncoder(options: { auto: false }): {
    writeHeader(): void;
    writeFrame(indexes: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array;
    reset(): void;
  };
  export function quantize(rgba: Uint8Array, mostColours: number): Palette;
  export function applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
}

/** How xterm keeps text readable. The build takes it from xterm's sources. Colours are `0xRRGGBBAA`. */
declare module 'xterm-colours' {
  export const rgba: { ensureContrastRatio(paper: number, ink: number, ratio: number): number | undefined };
}
