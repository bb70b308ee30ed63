import { app, type WebContents } from 'electron';

const CRASH_MEMORY_MS = 30_000;

/** Tells of each end of a page's process, and how many there have been lately, this one included. */
export function onCrash(page: WebContents, listener: (recentCrashes: number, reason: string) => void): void {
  let times: number[] = [];
  page.on('render-process-gone', (_event, { reason }) => {
    times = [...times.filter((time) => Date.now() - time < CRASH_MEMORY_MS), Date.now()];
    listener(times.length, reason);
  });
}

/**
 * At every third crash of its GPU process, Chromium falls back to a plainer way of drawing, and after the plainest it ends
 * the app. The limit is lifted only once it draws in software, so that a driver that keeps crashing is still given up.
 */
export function surviveGpuCrashes(): void {
  // With this feature, a page of Electron 33 that draws in software can miss the loss, and stay blank for good.
  const disabled = [app.commandLine.getSwitchValue('disable-features'), 'SharedBitmapToSharedImage'];
  app.commandLine.appendSwitch('disable-features', disabled.filter(Boolean).join(','));
  app.on('child-process-gone', (_event, { type }) => {
    if (type === 'GPU' && !app.getGPUFeatureStatus().gpu_compositing.startsWith('enabled'))
      app.commandLine.appendSwitch('disable-gpu-process-crash-limit');
  });
}
