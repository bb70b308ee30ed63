import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { codeOf } from '../files/failure';
import { fingerprintOf } from '../files/fingerprint';
import { SYSTEM } from '../systems/this-system';
import { userFile } from './user-data';

// A claim is a local socket that one process listens on. Unlike a lock file it ends with its process, even a killed one,
// and others can reach its holder. Electron's own lock is one for the whole app, and we need one for each demo.

/** What only one of the app's processes can have at a time. */
export type ClaimName = 'studio' | 'audience' | 'recording' | `editing ${string}` | `presenting ${string}`;

export interface Claim {
  release(): void;
}

function addressOf(name: ClaimName): string {
  return SYSTEM.socketAddress(`standin-${fingerprintOf(userFile(name))}`);
}

async function connectTo(name: ClaimName): Promise<net.Socket | undefined> {
  const socket = net.connect(addressOf(name)).on('error', () => {});
  return once(socket, 'connect').then(
    () => socket,
    () => undefined,
  );
}

export async function isClaimed(name: ClaimName): Promise<boolean> {
  return (await connectTo(name))?.destroy() !== undefined;
}

/** Undefined if another process has it. Where there are no local sockets, everyone gets it. */
export async function claim(name: ClaimName, knocked?: () => void): Promise<Claim | undefined> {
  const address = addressOf(name);
  // A socket that is a file outlives a killed holder.
  if (fs.existsSync(address) && !(await isClaimed(name))) fs.rmSync(address, { force: true });
  const visitors = new Set<net.Socket>();
  const server = net.createServer((visitor) => {
    visitors.add(visitor);
    visitor
      .on('data', () => knocked?.())
      .on('error', () => {})
      .on('close', () => visitors.delete(visitor));
  });
  try {
    await once(server.listen(address), 'listening');
  } catch (thrown) {
    if (codeOf(thrown) === 'EADDRINUSE') return undefined;
  }
  return {
    release() {
      server.close();
      for (const visitor of visitors) visitor.destroy();
    },
  };
}

/** Asks the holder to bring its window forward. */
export async function knock(name: ClaimName): Promise<void> {
  const socket = await connectTo(name);
  await new Promise<void>((sent) => (socket ? socket.end('\n', sent) : sent()));
}

export async function untilReleased(name: ClaimName): Promise<void> {
  const socket = await connectTo(name);
  await new Promise<unknown>((closed) => (socket ? socket.resume().on('close', closed) : closed(undefined)));
}
