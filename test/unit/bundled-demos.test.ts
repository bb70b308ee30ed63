import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../shared/engine/output';
import { respond } from '../../shared/engine/respond';
import { start } from '../../shared/engine/run-command';
import { stripEscapes } from '../../shared/terminal/escapes';
import { readText } from '../support/files';
import { demoOf, showOf } from '../support/show';

function filesOf(name: string) {
  const folder = path.join('demos', name);
  const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.txt'));
  return Object.fromEntries(files.map((file) => [file.replaceAll('\\', '/'), readText(folder, file)]));
}

/** A talk that has played its first `steps` steps. */
function talkAt(name: string, steps: number) {
  const demo = demoOf(filesOf(name));
  let { state } = start(demo);
  let played = 0;
  const enter = (command, answers: readonly string[]) => {
    const reply = respond(demo, state, command, { answers });
    state = reply.state;
    return stripEscapes(textOf(reply.output)).replaceAll('\r\n', '\n');
  };
  const playTo = (end: number) => {
    const due = demo.script.steps.slice(played, end);
    played += due.length;
    return due.map(({ command, isComment, answers }) =>
      enter(
        { command, isComment, isScripted: true },
        answers.map(({ text }) => text),
      ),
    );
  };
  playTo(steps);
  return {
    playTo,
    ask: (command: string, ...answers: string[]) => enter({ command }, answers),
  };
}

type Request = readonly [command: string, expected: string | RegExp];

/** Each place is a number of steps played, and its requests are typed in order. */
function answers(name: string, places: [place: string, steps: number, requests: Request[]][]) {
  test.each(places)('%s, it answers the room and then plays on as it would have', (_place, steps, requests) => {
    const talk = talkAt(name, steps);
    for (const [command, expected] of requests) expect.soft(talk.ask(command), command).toMatch(expected);
    expect(talk.playTo(Infinity)).toEqual(talkAt(name, steps).playTo(Infinity));
  });
}

describe.each(['deadlock', 'deploy', 'gdb-crash'])('%s', (name) => {
  test('holds no path of the machine that it was made on', () => {
    expect(Object.values(filesOf(name)).join('\n')).not.toMatch(/\/(?:tmp|root|work)\b|\/home\/(?!demo\b)/);
  });
});

describe('deadlock', () => {
  answers('deadlock', [
    [
      'on attaching',
      0,
      [
        ['r', /eax=00303000[\s\S]*eip=77a84d10 esp=00cbff44 ebp=00cbff70[\s\S]*int {5}3/],
        ['kn', '00 00cbff40 77abdce9 ntdll!DbgBreakPoint'],
        ['~.', '.  4  Id: 2b14.3190'],
        ['|', /id: 2b14\s+attach\s+name: C:\\shop\\shop.exe/],
        ['lm', /00400000 0042c000 {3}shop [\s\S]*77a10000 77bb4000 {3}ntdll/],
        ['lm m kernel32', '76c30000 76d20000   KERNEL32'],
        ['!peb', /PEB at 002f4000[\s\S]*ImageBaseAddress: +00400000/],
        ['.lastevent', 'Last event: 2b14.3190: Break instruction exception'],
        ['!analyze -v', /FAULTING_THREAD: {2}00003190[\s\S]*BREAKPOINT_80000003/],
        ['!analyze -v -hang', /x {2}2 {3}2b14.1a3c.*\nx {2}3 {3}2b14.2d08/],
        ['~*k', /Orders::Accept[\s\S]*TppWorkerThread[\s\S]*Stock::Reserve[\s\S]*Stock::Restock[\s\S]*DbgBreakPoint/],
        ['!runaway', /2:1a3c[\s\S]*4:3190/],
        ['dv', 'Unable to enumerate locals'],
        ['.frame 7', 'Cannot find frame 0x7'],
        ['vertarget', 'Process Uptime'],
        ['bl', /^$/],
        ['frobnicate', "^ Syntax error in 'frobnicate'"],
      ],
    ],
    [
      'on thread 0',
      2,
      [
        ['kb', /004027b9 0042a1c0 .* ntdll!RtlEnterCriticalSection/],
        ['~3 k', 'shop!Orders::ReleaseBackorders+0x22'],
        ['~#', '#  4  Id: 2b14.3190'],
        ['!teb', /TEB at 002f7000[\s\S]*00002b14 \. 00001f60/],
        ['dd esp', /^0019fd4c {2}77a6f8a9 0042a1c4/],
        ['ub 004027b9', /g_ordersLock \(0042a1c0\)\n004027b3 .*EnterCriticalSection]\n$/],
        ['!cs 0042a1c0', /LockCount += 0x2\n.*\nOwningThread += 0x00001a3c/],
        ['!critsec shop!g_stockLock', 'OwningThread       2d08'],
        // The raw count is -2 for a held lock, less 4 for each waiter.
        ['dt ntdll!_RTL_CRITICAL_SECTION 0042a1c0', 'LockCount        : 0n-10'],
        ['dd 42a1e0 L6', 'fffffffa 00000001 00002d08'],
      ],
    ],
    [
      'on thread 2',
      6,
      [
        ['r', 'esp=00a3fda0 ebp=00a3fdbc'],
        ['kv', /00404b6e 0042a1e0 .* ntdll!RtlEnterCriticalSection/],
        ['kp', 'shop!Stock::Reserve(int sku = 0n1042, int count = 0n2)+0x1e'],
        ['dps esp', /^00a3fda0 {2}77a6f8a9 ntdll!RtlpWaitOnAddressWithTimeout\+0x64/],
        ['.frame 5', '05 00a3febc 00403aa4 shop!Stock::Reserve+0x1e'],
        ['dv', 'sku = 0n1042'],
        ['~* kb', /\n\. {2}2 {2}Id: 2b14.1a3c[\s\S]*\n# {2}4 {2}Id/],
        ['~~[2d08]k', 'shop!Stock::Restock+0x67'],
        ['ln 00404b6e', '(00404b50)   shop!Stock::Reserve+0x1e'],
        ['x shop!*Lock*', /0042a1c0 +shop!g_ordersLock.*\n0042a1e0 +shop!g_stockLock/],
        ['uf shop!Stock::Reserve', '00404b63 68e0a14200      push    offset shop!g_stockLock (0042a1e0)'],
      ],
    ],
  ]);

  test('g runs until it is broken into, on a new thread 4', async () => {
    const { run, cue, settle, text } = showOf(filesOf('deadlock'), { grid: { columns: 84, rows: 24 } });
    run('~2s', 'g');
    expect(await text()).toMatch(/0:002> g$/);
    cue('interrupt');
    settle();
    expect(await text()).toMatch(/0:002> g\n\(2b14.0f2c\): Break instruction exception.*\n.*\n.*int {5}3\n0:004>$/);
    run('~');
    expect(await text()).toMatch(/\n\. {2}4 {2}Id: 2b14.0f2c Suspend: 1 Teb: 00306000/);
  });
});

describe('deploy', () => {
  answers('deploy', [
    [
      'before the release',
      0,
      [
        ['pwd', '/home/demo/shop'],
        ['ll', /-rwxr-xr-x 1 demo demo .* deploy.sh/],
        ['cat VERSION', '2.4.0'],
        ['cat deploy.sh', 'read -rp "Deploy $tag to $target? [y/N] " reply'],
        ['git status', 'nothing to commit, working tree clean'],
        ['git diff', /^$/],
        ['git tag', 'v2.3.1\nv2.4.0'],
        ['git log --oneline', /^9f3c2ab .*\n41d07e6 .*\nc88b519 .*\n\w{7} \(tag: v2.3.1\)/],
        ['git show --stat', /commit 9f3c2ab[\s\S]*VERSION \| 2/],
        ['git show 41d07e6', '+  await ordersLock.hold('],
        ['k get pods -o wide', /shop-5f67c8d9b4-8mrvp .* 6d4h /],
        ['kubectl describe deployment shop', /revision: 1\n[\s\S]*shop:2.3.1/],
        ['kubectl logs shop-5f67c8d9b4-jx2lc', 'shop 2.3.1 starting'],
        ['kubectl describe pod shop-7c9d5b6f48-2kx7q', 'NotFound'],
        ['kubectl rollout undo deployment/shop', 'error: no rollout history found'],
        ['docker images', /^REPOSITORY.*\n.* 2.3.1 .*\n$/],
        ['curl http://localhost:8080/health', '"ok"'],
        ['frobnicate now', 'bash: frobnicate: command not found'],
      ],
    ],
    [
      'after the release',
      3,
      [
        ['./deploy.sh production', 'production already runs shop:2.4.0'],
        ['kubectl get rs', /shop-5f67c8d9b4 +0 .*6d4h\nshop-7c9d5b6f48 +3 .*21s/],
        ['kubectl get deployments -o wide', 'registry.example.com/shop:2.4.0'],
        ['kubectl describe pod shop-7c9d5b6f48-b9wzn', /shop:2.4.0[\s\S]*Scheduled {2}17s/],
        ['kubectl logs shop-5f67c8d9b4-jx2lc', 'NotFound'],
        ['kubectl logs deploy/shop', 'shop 2.4.0 starting'],
        ['kubectl rollout history deploy/shop', /\n1 +<none>\n2 +<none>\n/],
        ['kubectl rollout status deploy/shop', 'successfully rolled out'],
        ['docker images', / 2.4.0 .*\n.* 2.3.1 /],
      ],
    ],
  ]);

  test.each(['n', '', 'later'])('the answer %j aborts, and changes nothing', (answer) => {
    const { ask } = talkAt('deploy', 2);
    expect(ask('./deploy.sh production', answer)).toMatch(/Aborted.\n$/);
    expect(ask('curl localhost:8080/version')).toContain('2.3.1');
    expect(ask('kubectl get pods')).toContain('6d4h');
    expect(ask('./deploy.sh production', 'y')).toContain('shop:2.4.0 is live');
  });

  test('an undo brings back 2.3.1 in new pods, as revision 3', () => {
    const { ask } = talkAt('deploy', 5);
    expect(ask('kubectl rollout undo deploy/shop')).toBe('deployment.apps/shop rolled back\n');
    expect(ask('curl -s localhost:8080/version')).toContain('2.3.1');
    expect(ask('kubectl get pods')).toMatch(/^NAME.*\n(?:shop-5f67c8d9b4-.* \d+s\n){3}$/);
    expect(ask('kubectl rollout history deploy/shop')).toMatch(/CAUSE\n2 +<none>\n3 +<none>\n/);
  });
});

describe('gdb-crash', () => {
  answers('gdb-crash', [
    [
      'at the start',
      0,
      [
        ['i b', 'No breakpoints or watchpoints.'],
        ['bt', 'No stack.'],
        ['info locals', 'No frame selected.'],
        ['p i', 'No symbol "i" in current context.'],
        ['n', 'The program is not being run.'],
        ['ptype struct item', 'const char *name;\n    int cents;'],
        ['frobnicate', 'Undefined command: "frobnicate".'],
      ],
    ],
    ['before the run', 1, [['info breakpoints', /0x00000000000011f3 in total at .\/cart.c:19\n$/]]],
    [
      'at the first stop',
      3,
      [
        ['info locals', 'i = 0\nsum = 0'],
        ['p cart[i]', /^\$2 = 0x555555556004 "tea"/],
        ['p item->cents', '$3 = 350'],
        ['bt', /^#0 {2}total .*cart.c:19\n#1 .* in main \(\)/],
        ['l', /^14\t[\s\S]*\n23\t\n$/],
        ['l', /^24\tint main/],
        ['n', /^17\t/],
        ['p sum', '$4 = 350'],
      ],
    ],
    [
      'at the second stop',
      4,
      [
        ['i lo', 'item = 0x555555558060 <catalogue+32>\ni = 1\nsum = 350'],
        ['x/s cart[i]', '"cake"'],
        ['i b', 'breakpoint already hit 2 times'],
        ['up', /^#1 .* in main \(\) at .\/cart.c:26/],
        ['whatis cart', 'type = const char *[3]'],
        ['p sum', 'No symbol "sum" in current context.'],
        ['down', /^#0 {2}total/],
        ['whatis cart', 'type = const char **'],
      ],
    ],
    [
      'at the third stop',
      6,
      [
        ['p item', '(struct item *) 0x0'],
        ['p item->cents', 'Cannot access memory at address 0x8'],
        ['info args', 'count = 3'],
        ['x/i $pc', '=> 0x5555555551f3'],
        ['next', 'Program received signal SIGSEGV'],
      ],
    ],
    [
      'after the crash',
      10,
      [
        ['bt full', /0x00005555555551f7 in total[\s\S]*item = 0x0\n +i = 2\n +sum = 850/],
        ['i r', /^rax +0x0 +0\n[\s\S]*rip +0x5555555551f7/],
        ['disas', /=> 0x00005555555551f7 <\+\d+>:\tmov +0x8\(%rax\),%eax/],
        ['p $_siginfo._sifields._sigfault.si_addr', '$5 = (void *) 0x8'],
        ['info program', 'It stopped with signal SIGSEGV'],
      ],
    ],
  ]);

  test('names one process and one stack throughout, and n does not quit', () => {
    const { ask } = talkAt('gdb-crash', 11);
    const [, process] = /LWP (\d+)/.exec(ask('info threads')) ?? [];
    expect(ask('bt')).toBe(ask('backtrace'));
    expect(ask('quit', 'n')).toMatch(new RegExp(`process ${process}].*Not confirmed.`, 's'));
  });
});

test.each([
  [['c'], 'i = 1'],
  [['c', 'c'], 'i = 2'],
  [['p *item', 'p *item', 'c'], 'i = 1'],
])('at gdb-crash’s first stop, %j by hand leads to %s', (commands, expected) => {
  const talk = talkAt('gdb-crash', 2);
  for (const command of commands) talk.ask(command);
  expect([talk.ask('info locals'), talk.ask('info locals')]).toEqual(Array(2).fill(expect.stringContaining(expected)));
});
