import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { cost } from './cost';
import type { Bench } from './harness';
import { mb, type Result, ratioOf } from './results';

/** Whole runs of the command line, Node's own start included, on some input and on ten times as much. */
function tenfold(name: string, argsFor: (scale: number) => string[]): Result[] {
  const [small, large] = [cost(argsFor(1)), cost(argsFor(10))];
  return [
    { measure: `${name}: time`, ...ratioOf(large.time, small.time), most: 11 },
    { measure: `${name}: memory`, ...ratioOf(large.megabytes, small.megabytes, mb), most: 11 },
  ];
}

export async function measureImport(bench: Bench): Promise<Result[]> {
  const step = (number: number, colour: string): string =>
    `0:000> ${['r', 'g', 'k', `dd ${number.toString(16)}`][number % 4]}\n${`${number.toString(16).padStart(8, '0')} ${colour}00402c71 shop!Cart::Checkout+0x141\n`.repeat(46)}`;
  const importing = (colour: string) => (scale: number) => {
    let log = '';
    for (let number = 0; log.length < scale * 2 * 2 ** 20; number++) log += step(number, colour);
    const folder = bench.folder({ 'session.log': log });
    return ['import', `${folder}/session.log`, '-o', `${folder}/demo`];
  };
  return [
    ...tenfold('Importing a plain log, 20 MB over 2 MB', importing('')),
    ...tenfold('Importing a coloured log, 20 MB over 2 MB', importing('\x1b[32m>\x1b[0m')),
  ];
}

export async function measureMasking(bench: Bench): Promise<Result[]> {
  const random = (number: number): string =>
    createHash('sha256').update(String(number)).digest('base64').replace(/\W/g, '');
  const forms = [
    (number: number) => `user${number} password=hunter${number}`,
    (number: number) => `export GITHUB_TOKEN=ghp_${random(number).slice(0, 36)}`,
    (number: number) => `  "api_key": "${random(number)}",`,
    (number: number) => `DATABASE_URL=postgres://shop:${random(number).slice(0, 12)}@db/shop`,
  ];
  return tenfold('Importing 40,000 secrets over 4,000', (scale) => {
    const lines = Array.from({ length: 4000 * scale }, (_, number) => forms[number % forms.length]?.(number));
    const folder = bench.folder({ 'session.log': `demo@host:~$ cat users\n${lines.join('\n')}\ndemo@host:~$ \n` });
    return ['import', `${folder}/session.log`, '-o', `${folder}/demo`, '--mask', 'shop'];
  });
}

export async function measureFrames(bench: Bench): Promise<Result[]> {
  const row = (service: number, tick: number): string =>
    ` \x1b[34m${'⠋⠙⠹⠸'[tick % 4]}\x1b[0m Container shop-${service}  Pulling [${'='.repeat((tick + 7 * service) % 40).padEnd(40)}] ${(tick / 10).toFixed(1)}s\x1b[K\r\n`;
  const display = (tick: number): string => Array.from({ length: 12 }, (_, service) => row(service, tick)).join('');
  let folder = '';
  const results = tenfold('Importing a display that redraws, 6,000 frames over 600', (scale) => {
    const ticks = Array.from({ length: 600 * scale }, (_, tick) => `${tick > 0 ? '\x1b[12A' : ''}${display(tick)}`);
    const outputs = ['demo@host:~$ ', ...'stack up', '\r\n', ...ticks, 'demo@host:~$ '];
    const lines = [{ version: 2, width: 100, height: 30 }, ...outputs.map((text, index) => [index / 10, 'o', text])];
    folder = bench.folder({ 'session.cast': lines.map((line) => `${JSON.stringify(line)}\n`).join('') });
    return ['import', `${folder}/session.cast`, '-o', `${folder}/demo`];
  });
  const megabytesOf = (file: string): number => fs.statSync(`${folder}/${file}`).size / 2 ** 20;
  const demo = fs.readdirSync(`${folder}/demo`).reduce((sum, name) => sum + megabytesOf(`demo/${name}`), 0);
  const recording = megabytesOf('session.cast');
  const from = `${demo.toFixed(1)} MB / ${recording.toFixed(1)} MB`;
  return [...results, { measure: 'The size of its demo, over the recording', ratio: demo / recording, most: 1, from }];
}

export async function measureScaling(bench: Bench): Promise<Result[]> {
  const block = `@let x=1\n@if x=1\n${'0019fe68 00402c71 shop!Checkout\n'.repeat(6)}@print \${x}\n@endif\n`;
  return tenfold('Playing 1,000,000 lines over 100,000', (scale) => [
    'play',
    bench.folder({ 'rules.txt': 'go=go.txt\n', 'go.txt': block.repeat(10_000 * scale) }),
    '--fast',
  ]);
}

export async function measureChecking(bench: Bench): Promise<Result[]> {
  const lines = (count: number, line: (number: number) => string): string =>
    Array.from({ length: count }, (_, number) => `${line(number)}\n`).join('');
  const checking = (rules: number, steps: number): string[] => [
    'check',
    bench.folder({
      'rules.txt': `@match=loose\n${lines(rules / 2, (number) => `@pattern kubectl logs web-${number} *=a.txt\n@rewrite k${number} =kubectl logs web-${number} `)}`,
      'script.txt': lines(steps, (number) => `k${number % (rules / 2)} --tail ${number}`),
      'a.txt': '@if seen=\n@let seen=1\n@endif\n@print ${1}: ready\n',
    }),
  ];
  return [
    ...tenfold('Checking 200,000 patterns and rewrites over 20,000', (scale) => checking(20_000 * scale, 100)),
    ...tenfold('Checking 200,000 steps over 20,000', (scale) => checking(100, 20_000 * scale)),
  ];
}
