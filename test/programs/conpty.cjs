// Passes for cmd.exe on Linux, and draws as ConPTY does: it keeps a screen of its own, jumps to rows by number in place
// of blank lines, clears with no ESC[2J, and paints everything again after a resize. With --edits it also draws the
// whole command anew at each key, as PowerShell's line editor does.
const { execSync } = require('node:child_process');
const fs = require('node:fs');

const PROMPT = 'C:\\shop>';
const edits = process.argv.includes('--edits');
const say = (text) => fs.writeSync(1, `\x1b[?25l${text}\x1b[?25h`);
const to = (row, column = 0) => `\x1b[${row + 1};${column + 1}H`;
const height = () => process.stdout.rows;

/** The screen, down to the cursor's row. */
let rows = ['A stand-in console', '', PROMPT];
let line = '';

/** Gives what draws these rows below the cursor. */
function add(texts) {
  let drawn = '';
  let hasSkipped = false;
  for (const text of texts) {
    rows.push(text);
    if (rows.length > height()) {
      rows.shift();
      drawn += `${hasSkipped ? to(height() - 1) : ''}\r\n${text}`;
    } else if (text !== '') drawn += (hasSkipped ? to(rows.length - 1) : '\r\n') + text;
    hasSkipped = text === '' && drawn.at(-1) !== '\n';
  }
  return drawn;
}

function paint() {
  const all = Array.from({ length: height() }, (_, row) => `${rows[row] ?? ''}\x1b[K`);
  return `\x1b[H${all.join('\r\n')}`;
}

function answer(command) {
  const [, verb, rest] = /^(\S*) ?(.*)/.exec(command);
  if (verb === 'exit') process.exit(0);
  if (verb === 'cls') {
    rows = [];
    const erased = `\r\n${paint()}\x1b[3J`;
    rows = ['', PROMPT];
    return erased + to(1) + PROMPT;
  }
  // `echo a,,b` has a blank line between the two.
  const printed = verb === 'count' ? Array.from({ length: Number(rest) }, (_, n) => `line ${n + 1}`) : rest.split(',');
  return add([...printed, '', PROMPT]);
}

execSync('stty raw -echo -opost', { stdio: 'inherit' });
say(`\x1b[2J\x1b[m\x1b[H${rows[0]}${to(2)}${PROMPT}`);
process.stdout.on('resize', () => {
  rows = rows.slice(-height());
  say(`\x1b[8;${height()};${process.stdout.columns}t${paint()}${to(rows.length - 1, rows.at(-1).length)}`);
});
process.stdin.setEncoding('utf8').on('data', (keys) => {
  for (const key of keys) {
    if (key === '\r') {
      say(answer(line));
      line = '';
    } else {
      line += key;
      rows[rows.length - 1] += key;
      say(edits ? `${to(rows.length - 1, PROMPT.length)}\x1b[93m${line}\x1b[m` : key);
    }
  }
});
