// Runs a live show, and holds its input back until the program is ready: piped input waits only a few seconds for that.
const { spawn } = require('node:child_process');
const fs = require('node:fs');

const input = fs.readFileSync(0, 'utf8');
const show = spawn(process.execPath, process.argv.slice(2), { stdio: ['pipe', 'inherit', 'pipe'] });
show.stderr.on('data', (text) => {
  fs.writeSync(2, text);
  if (text.includes('LIVE:') && show.stdin.writable) show.stdin.end(input);
});
show.on('close', (status) => process.exit(status));
