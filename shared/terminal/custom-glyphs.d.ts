/** How xterm's WebGL addon draws boxes, blocks and Powerline's shapes. The build takes it from the addon's sources. */
declare module 'xterm-custom-glyphs' {
  /** `context` is a canvas's. False if `character` is none of them. */
  export function tryDrawCustomChar(
    context: object,
    character: string,
    left: number,
    top: number,
    cellWidth: number,
    cellHeight: number,
    fontSize: number,
    pixelRatio: number,
  ): boolean;
}
