import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { onOwnDisplay, present, xdotool } from '../support/app';

onOwnDisplay();

/** Chromium gives up on a way of drawing at its third crash, and has at most four of them. */
const KILLS = 14;
const FLOODS = {
  'rules.txt': '@prompt=> \n@size=40x12\n@pattern flood *=flood.txt\n',
  'flood.txt': '@write \\e[48;2;${1};0;255m\\e[2J\\e[m\\e[H\n',
};

/** What the room sees in the middle of the display. A page's own text would be there even if nothing drew it. */
const colourOnDisplay = () => [
  ...execFileSync('ffmpeg', [
    ...[
      '-v',
      'error',
      '-f',
      'x11grab',
      '-draw_mouse',
      '0',
      '-video_size',
      '1x1',
      '-i',
      `${process.env.DISPLAY}+800,450`,
    ],
    ...['-frames:v', '1', '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-'],
  ]),
];

test.each([
  ['in software', [], 'disabled_software'],
  // Under these Chromium takes SwiftShader for a GPU.
  ['on a GPU', ['--ignore-gpu-blocklist', '--use-angle=swiftshader', '--use-gl=angle'], 'enabled'],
])('a stage that starts %s draws on, however often the GPU process dies', async (_, switches, compositing) => {
  const { app, exited } = await present(FLOODS, [], { switches });
  const gpuProcess = () => app.evaluate(({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU')?.pid);
  const status = () => app.evaluate(({ app }) => app.getGPUFeatureStatus().gpu_compositing);
  await expect.poll(status).toBe(compositing);
  for (let round = 1, killed = 0; round <= KILLS; round++) {
    await expect.poll(gpuProcess).toSatisfy((pid) => pid > 0 && pid !== killed);
    killed = await gpuProcess();
    process.kill(killed, 'SIGKILL');
    xdotool('type', `flood ${round}\n`);
    await expect.poll(colourOnDisplay, { message: `after kill ${round}` }).toEqual([round, 0, 255]);
  }
  // A driver that keeps crashing must still be given up.
  expect(await status()).toBe('disabled_software');
  xdotool('key', 'ctrl+shift+q');
  expect(await exited).toBe(0);
});
