import type { Clock } from '../show/clock';
import type { OutputSource } from '../show/output-source';

/** Plays a source to its end where nobody sees it, answering and going on as an unattended show would. */
export function playOffStage(source: OutputSource, answers: readonly string[], clock: Clock, done: () => void): void {
  const unused = answers.values();
  let holds = 0;
  source.start({
    write() {},
    isBusy: () => false,
    held(hold) {
      const thisHold = ++holds;
      clock.after(hold.kind === 'question' ? 0 : hold.ms, () => {
        if (thisHold !== holds) return;
        source.input(
          hold.kind === 'question' ? { kind: 'answer', text: unused.next().value ?? '' } : { kind: 'go-on' },
        );
      });
    },
    wentOn: () => void holds++,
    done() {
      holds++;
      done();
    },
  });
}
