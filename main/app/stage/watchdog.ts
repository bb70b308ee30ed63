import type { WebContents } from 'electron';

const CHECK_INTERVAL_MS = 500;
/** Checks are counted rather than timed, so that a machine that slept, or a busy main process, blames nobody. */
const MOST_UNANSWERED = 8;
/** A slow machine can take many seconds over a page's first drawing. Ending the page for that would only start it over, for ever. */
const SETTLING = { answers: 4, mostUnanswered: 40 };

/** Ends a page that has hung, which then comes back as after a crash. Chromium's own notice takes 15 s and a key press. */
export function watchForHangs(page: WebContents): void {
  let [answers, unanswered] = [0, 0];
  const answered = (): void => {
    [answers, unanswered] = [answers + 1, 0];
  };
  const timer = setInterval(() => {
    if (page.isLoading() || page.isCrashed()) [answers, unanswered] = [0, 0];
    else if (unanswered++ === 0) page.mainFrame.executeJavaScript('0').then(answered, answered);
    else if (unanswered > (answers < SETTLING.answers ? SETTLING.mostUnanswered : MOST_UNANSWERED)) {
      [answers, unanswered] = [0, 0];
      page.forcefullyCrashRenderer();
    }
  }, CHECK_INTERVAL_MS);
  page.on('destroyed', () => clearInterval(timer));
}
