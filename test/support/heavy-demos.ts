export const MEMORY_CAP = '--max-old-space-size=256';

/** A kilobyte of text whose script prints nine gigabytes. */
export const FLOOD = {
  'rules.txt': '@prompt=> \n@size=40x12\n@line-delay=0\n@startup=start.txt\n@pattern go *=go.txt\nping=ping.txt\n',
  'start.txt': `@set big=${'x'.repeat(30)}\\n\n${'@set big=${big}${big}\n'.repeat(15)}`,
  'go.txt': `${'@write ${big}\n'.repeat(30)}@set last=\${1}\n@print step \${1}\n`,
  'ping.txt': '@print after ${last}\n',
  'script.txt': Array.from({ length: 300 }, (_, step) => `go ${step + 1}\n`).join(''),
};
