import fc from 'fast-check';

// A talk, and a model of how it must play. The model shares no code with the show, and is told nothing by it.

const SCRIPT = [...Array(10).fill(['a', 'b', '$$ note.', 'slow']).flat(), ...Array(10).fill(['b', 'a']).flat()];
const ROWS = 'a row of output\n'.repeat(30);

export const RANDOM_TALK = {
  'rules.txt': '@prompt=> \n@size=40x12\n@typing=1000\n@line-delay=0\n@startup=s\n@unknown=u\na=a\nb=b\nslow=slow\n',
  'script.txt': `${SCRIPT.join('\n')}\n`,
  s: 'ready\n',
  u: '@print no ${command}\n',
  a: '@set count=${count}.\n@print 東京 \\e[32m${count}\\e[0m\n',
  b: `@if side=\n@let side=b\n@let prompt=b> \n@else\n@let side=\n@let prompt=> \n@endif\n${ROWS}`,
  slow: '@write working…\n@sleep 3600000\n@set count=${count}!\n@print  done\n',
};

/** The seed is fast-check's global one, which SEED sets. */
export function randomInputs(count: number) {
  const weighted = (weight: number, arbitrary: fc.Arbitrary<object>) => ({ weight, arbitrary });
  const cue = (name: string) => fc.constant({ kind: 'cue', cue: name });
  const keys = 'backspace delete left right home end erase-to-start erase-to-end enter enter enter'.split(' ');
  const input = fc.oneof(
    weighted(
      200,
      fc.constantFrom('a', 'b', 's', '東', ' ', 'a\n', 'b\n', 'slow\n').map((text) => ({ kind: 'text', text })),
    ),
    weighted(
      80,
      fc.constantFrom(...keys).map((key) => ({ kind: 'key', key })),
    ),
    weighted(200, cue('next')),
    weighted(40, cue('back')),
    weighted(30, cue('interrupt')),
    weighted(
      2,
      fc.nat(SCRIPT.length).map((step) => ({ kind: 'jump', step })),
    ),
  );
  return fc.sample(fc.noBias(input), count);
}

const START = { screen: 'ready\n> ', count: '', prompt: '> ', position: 0, isRunning: false, before: undefined };

export class ModelShow {
  /** `before` is how things stood before the last command. */
  now = START;
  line = '';
  /** How many prompts and pauses of `slow` it has printed. */
  stops = 0;
  /** What the last input made Next type, if anything. */
  typed = '';
  #cursor = 0;
  #isByHand = false;
  #typedAhead: string[] = [];

  send(input) {
    this.typed = '';
    const isTyping = this.#isByHand && this.line !== '';
    const isTypingAhead = (this.#typedAhead.at(-1) ?? 'enter') !== 'enter';
    const clicked = isTyping || isTypingAhead ? undefined : { left: 'back', right: 'next' }[input.key];
    const cue = input.cue ?? clicked;
    if (cue === 'next') this.#next();
    else if (cue || input.kind === 'jump') {
      [this.#typedAhead, this.#isByHand] = [[], false];
      if (cue === 'back') this.#back();
      else if (cue === 'interrupt') this.#interrupt();
      else this.#jump(input.step);
    } else
      this.#typedAhead.push(
        ...(input.key ? [input.key] : [...input.text].map((key) => (key === '\n' ? 'enter' : key))),
      );
    while (!this.now.isRunning && this.#typedAhead.length > 0) this.#press(this.#typedAhead.shift());
  }

  #setLine(line: string, cursor = line.length) {
    [this.line, this.#cursor] = [line, cursor];
  }

  #press(key: string) {
    const [left, right, at] = [this.line.slice(0, this.#cursor), this.line.slice(this.#cursor), this.#cursor];
    if (key === 'enter') return this.#run();
    this.#isByHand = true;
    const edits = {
      backspace: [left.slice(0, -1) + right, Math.max(0, at - 1)],
      delete: [left + right.slice(1), at],
      left: [this.line, Math.max(0, at - 1)],
      right: [this.line, Math.min(this.line.length, at + 1)],
      home: [this.line, 0],
      end: [this.line],
      'erase-to-start': [right, 0],
      'erase-to-end': [left],
    };
    this.#setLine(...(edits[key] ?? [left + key + right, at + 1]));
  }

  #run() {
    const { line, now } = this;
    const step =
      SCRIPT[now.position]?.startsWith('$$') && line !== SCRIPT[now.position] ? now.position + 1 : now.position;
    const next = { ...now, before: now, position: SCRIPT[step] === line ? step + 1 : now.position };
    let output = line === '' ? '' : line.startsWith('$$') ? '\n' : `no ${line}\n`;
    if (line === 'a') [next.count, output] = [`${now.count}.`, `東京 \x1b[32m${now.count}.\x1b[0m\n`];
    if (line === 'b') [next.prompt, output] = [now.prompt === '> ' ? 'b> ' : '> ', ROWS];
    if (line === 'slow') [next.count, next.isRunning, output] = [`${now.count}!`, true, 'working…'];
    this.now = { ...next, screen: `${now.screen}${line}\n${output}${next.isRunning ? '' : next.prompt}` };
    this.stops++;
    this.#setLine('');
  }

  #promptAfter(text: string) {
    this.now = { ...this.now, isRunning: false, screen: this.now.screen + text + this.now.prompt };
    this.stops++;
    this.#setLine('');
  }

  #next() {
    if (this.now.isRunning) return this.#promptAfter(' done\n');
    const step = SCRIPT[this.now.position];
    if (step === undefined) return;
    this.#isByHand = false;
    if (this.line === step && !step.startsWith('$$')) return this.#run();
    this.#setLine(step);
    this.typed = step;
    if (!step.startsWith('$$')) return;
    this.#run();
    this.#next();
  }

  #back() {
    if (this.line === '') this.now = this.now.before ?? this.now;
    this.#setLine('');
  }

  #interrupt() {
    this.#promptAfter(`${this.line}^C\n`);
  }

  #jump(step: number) {
    const { stops } = this;
    this.now = START;
    for (const command of SCRIPT.slice(0, step)) {
      this.#setLine(command);
      this.#run();
      if (this.now.isRunning) this.#next();
    }
    this.#setLine('');
    this.stops = stops;
  }

  /** What a terminal must have been sent, in effect. */
  get sent() {
    return (this.now.screen + this.line).replaceAll('\n', '\r\n');
  }
}
