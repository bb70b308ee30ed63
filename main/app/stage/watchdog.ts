import type { WebContents } from 'electron';

const CHECK_INTERVAL_MS = 500;
/** Checks are counted rather than timed, so that a machine that slept, or a busy main process, blames nobody. */
const MOST_UNANSWERED = 8;

/** Ends a page that has hung, which then comes back as after a crash. Chromium's own notice takes 15 s and a key press. */
export function watchForHangs(page: WebContents): void {
  let unanswered = 0;
  const answered = (): void => {
    unanswered = 0;
  };
  const timer = setInterval(() => {
    if (page.isLoading() || page.isCrashed()) answered();
    else if (unanswered++ === 0) page.mainFrame.executeJavaScript('0').then(answered, answered);
    else if (unanswered > MOST_UNANSWERED) {
      answered();
      page.forcefullyCrashRenderer();
    }
  }, CHECK_INTERVAL_MS);
  page.on('destroyed', () => clearInterval(timer));
}
