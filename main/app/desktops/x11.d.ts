/** The little that we use of a package with no types of its own. */
declare module 'x11' {
  import type { EventEmitter } from 'node:events';

  export interface Client extends EventEmitter {
    ChangeWindowAttributes(window: number, values: { backgroundPixel: number }): void;
    flush(sent: () => void): void;
  }

  export function createClient(
    options: { shm: boolean; disableBigRequests: boolean },
    connected: (failure?: Error) => void,
  ): Client;
}
