/** The little that we use of a package with no types of its own. */
declare module 'x11' {
  import type { EventEmitter } from 'node:events';

  interface Client extends EventEmitter {
    ChangeWindowAttributes(window: number, values: { backgroundPixel: number }): void;
    sync(done: () => void): void;
    terminate(): void;
  }

  export function createClient(
    options: { shm: boolean; disableBigRequests: boolean },
    connected: (failure?: Error) => void,
  ): Client;
}
