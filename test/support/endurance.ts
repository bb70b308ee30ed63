// Drives a show hard in a process of its own, whose memory a test caps, and prints how its screen ends.
import { Show } from '../../shared/show/show';
import { FLOOD } from './heavy-demos';
import { demoOf, fakeClock } from './show';

const clock = fakeClock();

function begin(files: Record<string, string>, modes = {}) {
  const sink = { write() {}, repaint() {}, isBusy: () => false, ownsScrollback: true };
  const show = new Show({ ...modes, demo: demoOf(files), clock, sink, grid: { columns: 40, rows: 12 } });
  show.begin();
  show.prepareJumps();
  clock.pass(1000);
  return show;
}

const SCENARIOS = {
  flood() {
    const show = begin(FLOOD);
    show.send({ kind: 'jump', step: 300 });
    for (let times = 0; times < 12; times++) show.send({ kind: 'text', text: 'go on\n' });
    for (let times = 0; times < 13; times++) show.send({ kind: 'cue', cue: 'back' });
    return show;
  },
  commands() {
    const show = begin({
      'rules.txt': '@prompt=> \n@line-delay=0\n@startup=start.txt\n@pattern go *=go.txt\n',
      'start.txt': Array.from({ length: 500 }, (_, n) => `@let v${n}=1\n`).join(''),
      'go.txt': `@set page=${'a row of the page\\n'.repeat(3000)}\${1}\n@print \${page}\n@print done \${1}\n`,
    });
    for (let number = 0; number < 10_000; number++) show.send({ kind: 'text', text: `go ${number}\n` });
    return show;
  },
  booth() {
    const files = {
      'rules.txt': '@prompt=> \n@line-delay=0\n@typing=1000\ngo=go.txt\n',
      'go.txt': `${'a row of the page\n'.repeat(300)}@print \${prompt}the end\n`,
      'script.txt': 'go\n'.repeat(5),
    };
    const show = begin(files, { autoplay: true, loop: true });
    clock.pass(7 * 24 * 3_600_000);
    while (show.status.position < 5 || show.status.phase !== 'waiting') clock.pass(100);
    return show;
  },
};

process.stdout.write(SCENARIOS[process.argv[2]]().picture.slice(-200).replaceAll('\r', '').trimEnd());
