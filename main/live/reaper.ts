// A process of its own. Its standard input closes when the show's process is gone, however that came about.
import { killDescendants } from '../systems/unix-processes';

const [pid, mark] = process.argv.slice(2);
process.stdin.on('close', () => killDescendants(Number(pid), mark)).resume();
