// Passes for cdb in a console of Windows. It opens the console itself, since under Wine it is handed no streams.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const readline = require('node:readline');
const tty = require('node:tty');

/** Tells a test that this process lives, and ends it when that test is over. */
async function answerRollCall() {
  if (!process.env.ROLL_CALL_PORT) return;
  const socket = net.connect(Number(process.env.ROLL_CALL_PORT), '127.0.0.1');
  socket.on('error', () => {}).on('close', () => process.exit(1));
  await once(socket.resume(), 'connect');
}

/** Through cmd, so that Node does not end it along with its parent. It ignores what signals it can. */
async function startChild({ leavesConsole }) {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  spawn(`"${process.execPath}" "${__filename}" --child ${server.address().port}`, {
    shell: true,
    detached: leavesConsole,
    stdio: 'ignore',
  });
  const [greeting] = await once(server, 'connection');
  greeting.on('error', () => {});
  return 'Child started';
}

const greetParent = () => net.connect(Number(process.argv[3]), '127.0.0.1').on('error', () => {});

const COMMANDS = {
  k: () => ' # Call Site\n00 shop!Größe+0x1a\n\n01 shop!main+0x42',
  '|': () => JSON.stringify(process.argv.slice(2)),
  '.cwd': () => process.cwd(),
  '.create': () => startChild({ leavesConsole: false }),
  '.detached': () => startChild({ leavesConsole: true }),
  '.modes': () => '\x1b[?9001h\x1b[?1004hasked',
  g: () => new Promise(() => {}),
  q: () => process.exit(0),
};

async function debug() {
  const output = new tty.WriteStream(fs.openSync('\\\\.\\CONOUT$', 'r+'));
  const input = new tty.ReadStream(fs.openSync('\\\\.\\CONIN$', 'r+'));
  output.write('Debugger ready\n0:000> ');
  for await (const line of readline.createInterface({ input, terminal: false }))
    output.write(`${(await COMMANDS[line]?.()) ?? `Cannot resolve ${line}`}\n0:000> `);
}

for (const signal of ['SIGINT', 'SIGHUP', 'SIGBREAK']) process.on(signal, () => {});
answerRollCall().then(() => (process.argv[2] === '--child' ? greetParent() : debug()));
