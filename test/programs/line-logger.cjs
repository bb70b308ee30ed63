// A debugger in miniature. It appends each line that it reads to the file `log`, as JSON, with the command that the line runs.
const fs = require('node:fs');
const readline = require('node:readline');

const PROMPT = '(gdb) ';
let last = '';
let isAsking = false;

process.on('SIGINT', () => {
  isAsking = false;
  process.stdout.write(`Quit\n${PROMPT}`);
});
process.stdout.write(PROMPT);
readline.createInterface({ input: process.stdin, terminal: false }).on('line', (line) => {
  const runs = isAsking ? undefined : line.trim() === '' ? last : line;
  fs.appendFileSync('log', `${JSON.stringify({ line, runs })}\n`);
  last = runs ?? last;
  isAsking = runs === 'delete';
  process.stdout.write(isAsking ? 'Sure? ' : `real\n${PROMPT}`);
});
