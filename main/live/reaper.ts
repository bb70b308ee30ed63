// A process of its own. Its standard input closes when the show's process is gone, however that came about.
import { SYSTEM } from '../systems/this-system';

const [pid, mark] = process.argv.slice(2);
process.stdin.on('close', () => SYSTEM.endOrphans?.(Number(pid), mark)).resume();
