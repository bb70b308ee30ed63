import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';

export interface VirtualDisplay {
  /** For DISPLAY. */
  readonly name: string;
  stop(): Promise<void>;
}

const TWO_OUTPUTS = `Section "Device"
  Identifier "dummy"
  Driver "dummy"
  VideoRam 65536
EndSection
Section "Screen"
  Identifier "screen"
  Device "dummy"
  DefaultDepth 24
  SubSection "Display"
    Depth 24
    Virtual 4096 2160
  EndSubSection
EndSection
Section "ServerFlags"
  Option "AutoAddDevices" "false"
EndSection
`;

export function startXvfb(size = '1920x1080', options: readonly string[] = []): Promise<VirtualDisplay> {
  return startServer('Xvfb', ['-screen', '0', `${size}x24`, ...options]);
}

/** Xvfb has one output. Xorg's dummy driver has several, DUMMY0 and up, which xrandr plugs and unplugs. */
export async function startXorg(): Promise<VirtualDisplay> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-xorg-'));
  fs.writeFileSync(path.join(folder, 'xorg.conf'), TWO_OUTPUTS);
  // Debian's wrapper lets only a console user start Xorg, which the dummy driver has no need of.
  const server = fs.existsSync('/usr/lib/xorg/Xorg') ? '/usr/lib/xorg/Xorg' : 'Xorg';
  const { name, stop } = await startServer(server, [
    '-config',
    path.join(folder, 'xorg.conf'),
    '-logfile',
    path.join(folder, 'log'),
  ]);
  return { name, stop: () => stop().then(() => fs.rmSync(folder, { recursive: true })) };
}

async function startServer(program: string, args: readonly string[]): Promise<VirtualDisplay> {
  const server = spawn(program, [...args, '-displayfd', '3', '-noreset', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const failed = once(server, 'exit').then(() => Promise.reject(new Error(`${program} did not start.`)));
  const [number] = await Promise.race([once(server.stdio[3] as Readable, 'data'), failed]);
  const name = `:${String(number).trim()}`;

  // Full screen and focus need a window manager.
  const env = { ...process.env, DISPLAY: name };
  const manager = spawn('openbox', [], { env, stdio: 'ignore' });
  for (let tries = 0; tries < 200 && spawnSync('xdotool', ['get_num_desktops'], { env }).status !== 0; tries++)
    await delay(25);
  return { name, stop: () => end(manager).then(() => end(server)) };
}

async function end(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, 'exit');
}
