import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { assertNoLeak } from '../../main/capture/privacy/leaks';
import { castOf } from '../../main/export/cast';
import { pageOf } from '../../main/export/html';
import { transcriptOf } from '../../main/export/text';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { cast, typed } from '../support/casts';
import { demoOf } from '../support/show';

async function imported(log: string) {
  const capture = await captureLog('log', log);
  const files = demoFilesOf(capture.session);
  const demo = demoOf(Object.fromEntries(files));
  return { ...capture, files, demo, text: await transcriptOf(demo) };
}

/** What the audience sees of `output`, once it has been through an import. */
const shownOf = async (output: string) => (await imported(`u@h:~$ show\n${output}\nu@h:~$ `)).text.slice(12, -8);

const stars = (text: string) => text.replace(/\S/g, '*');
const VALUE = 'Zx81kQp0Lm37vBn2';

test.each([
  `curl -u ops:‹${VALUE}› example.com`,
  `password = ‹${VALUE}›`,
  `DB_PASSWORD: ‹${VALUE}›`,
  `CREATE USER a IDENTIFIED BY '‹${VALUE}›';`,
  `ALTER ROLE a PASSWORD '‹${VALUE}›';`,
  `sqlplus ops/‹${VALUE}›@db`,
  `mysql -u ops -p‹${VALUE}›`,
  `Server=a;Pwd=‹${VALUE}›;`,
  `redis://:‹${VALUE}›@cache`,
  `snmp-server community ‹${VALUE}› RO`,
  `username a password ‹${VALUE}›`,
  `enable secret 5 $1$‹ab$${VALUE}›`,
  `root:$6$‹abc$${VALUE}›:1:`,
  `Cookie: session=‹${VALUE}›`,
  `?sv=1&sig=‹${VALUE}%3D›`,
  `ConvertTo-SecureString "‹${VALUE}›" -AsPlainText`,
  `SHOP_KEY=‹${VALUE}${VALUE}›`,
  `SECRET_KEY = '‹a!b@${VALUE}#x›'`,
  `client-key-data: ‹${VALUE}›`,
  `login --token ‹${VALUE}›`,
  `curl -u ops:‹${VALUE}› a; curl -u dev:‹${VALUE}› b`,
  `curl -s example.com \\\n  --user ops:‹${VALUE}›`,
  `{\\"password\\": \\"‹${VALUE}›\\"}`,
  `Args(password=‹${VALUE}›, debug=False)`,
])('%j loses what is between ‹ and ›, and nothing else', async (line) => {
  expect(await shownOf(line.replace(/[‹›]/g, ''))).toBe(line.replace(/‹(.*?)›/g, (_, secret) => stars(secret)));
});

test.each([
  'Token: ffffa50c3b2e1060',
  'PublicKeyToken=b77a5c561934e089',
  'mdToken: 0000000006000001',
  '$1 = {token = 140737488346432}',
  'token = tokenizer.encode_plus',
  'password=None',
  'password: required',
  'secretName: my-tls-cert',
  'SECRET_FILE=/run/secrets/db',
  'OLD_PWD=/srv/a',
  'first_pass=true',
  'service password-encryption',
  'mysql -u root -p shop',
  'Args(port=80, key_password=None, debug=False)',
  "{'password': None}",
  'password="" user="ops"',
  'mysql shop | ssh -p2222 db',
  'postgres://ops:${PASSWORD}@db',
  'The file starts with -----BEGIN RSA PRIVATE KEY-----\nand is kept in the vault.',
])('%j is left alone', async (line) => {
  expect([await shownOf(line), (await imported(`$ show\n${line}\n$ `)).masked]).toEqual([line, []]);
});

const TOKEN = 'ghp_Qx7Lm2Vb9Rt4Kp1Zs8Hd3Wf6Jn5Cy0Ga7Ue2';

test('a token inside the match of a password is gone from files, names and the page', async () => {
  const command = `curl -H "Authorization: Bearer ${TOKEN}" -u admin:swordfish https://example.com`;
  const { files, demo, text, masked } = await imported(`$ ${command}\nok\n$ echo swordfish\nswordfish\n$ `);
  expect(text).toBe(
    `$ curl -H "Authorization: Bearer ghp_${'*'.repeat(36)}" -u admin:********* https://example.com\nok\n$ echo *********\n*********\n$ `,
  );
  expect(JSON.stringify([...files]) + pageOf(demo, '')).not.toMatch(/qx7lm|swordfish/i);
  expect(masked.map(({ kind }) => kind)).toEqual(['github token', 'password']);
});

test.each([
  ['a quoted password with spaces', 'PASSWORD="correct horse battery"', 'PASSWORD="******* ***** *******"'],
  ['an @ in a password', 'postgres://ops:p@ss!w0rd@db/shop', 'postgres://ops:*********@db/shop'],
  ['a token cut short', `${TOKEN}\ngh ${TOKEN.slice(0, 18)}…`, `ghp_${'*'.repeat(36)}\ngh ghp_${'*'.repeat(14)}…`],
  [
    'a token over the edge of a copied screen',
    `${'.'.repeat(64)} ${TOKEN.slice(0, 15)}\n${TOKEN.slice(15)} end`,
    `${'.'.repeat(64)} ghp_${'*'.repeat(11)}\n${'*'.repeat(25)} end`,
  ],
  [
    'the line after a secret that ends at the edge',
    `${'.'.repeat(57)} token=${VALUE}\nHOME=/srv`,
    `${'.'.repeat(57)} token=${stars(VALUE)}\nHOME=/srv`,
  ],
])('%s', async (_name, output, shown) => expect(await shownOf(output)).toBe(shown));

test('a stock password is masked only where it is one, and the list says so', async () => {
  const { text, masked } = await imported('$ PGPASSWORD=postgres psql -U postgres\n$ ');
  expect([text, masked]).toEqual([
    '$ PGPASSWORD=******** psql -U postgres\n$ ',
    [{ kind: 'password', lead: 'PGPASSWORD=', shownAs: '********', standsElsewhere: true }],
  ]);
});

describe('a private key', () => {
  const ROWS = [
    'MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VJTUt9Us8cKj',
    'MzEfYyjiWA4R4/M2bS1GB4t7NXp98C3SC6dVMvDuictGeurT8jNbvJZHtCSuYEvu',
    'Ab3+x==',
  ];
  const key = (rows: string[]) => ['-----BEGIN PRIVATE KEY-----', ...rows, '-----END PRIVATE KEY-----'];
  const each = (dress: (row: string, n: number) => string) => (lines: string[]) => lines.map(dress).join('\n');

  test.each(
    Object.entries({
      'indented in YAML': (lines) => `key: |\n${each((row) => `    ${row}`)(lines)}\nnext: value`,
      'in a diff': each((row) => `+${row}`),
      'in a container’s log': each((row, n) => `web-1  | 10:00:0${n} ${row}`),
      'from grep': each((row, n) => `deploy/keys/id.pem:${n + 9}:${row}`),
      'in source code': each((row) => `  "${row}\\n" +`),
      'in JSON': (lines) => `{"key": "${lines.join('\\n')}\\n", "id": "shop"}`,
      'in JSON inside JSON': (lines) => `"{\\"key\\": \\"${lines.join('\\\\n')}\\"}"`,
      'on one line': (lines) => lines.join(' '),
      'cut off by head': (lines) => `${lines.slice(0, 3).join('\n')}\nthat was all`,
      'cut off by tail': (lines) => `from the file\n${lines.slice(1).join('\n')}`,
      encrypted: (lines) => lines.toSpliced(1, 0, 'Proc-Type: 4,ENCRYPTED', '').join('\n'),
    }),
  )('%s is masked and listed', async (_name, layOut) => {
    expect(await shownOf(layOut(key(ROWS)))).toBe(layOut(key(ROWS.map(stars))));
    expect((await imported(`$ cat\n${layOut(key(ROWS))}\n$ `)).masked).toMatchObject([{ kind: 'private key' }]);
  });
});

test('a password typed into an editor never shows, not even its first letters', async () => {
  const keys = [...'password=Zq7hunter'].map((key, n) => [3 + n / 10, 'o', `\x1b[1;${n + 1}H${key}\x1b[9;1Hcol ${n}`]);
  const { files, demo } = await imported(
    cast([[0, 'o', '$ '], ...typed(1, 'vi'), [2, 'o', '\r\n\x1b[?1049h'], ...keys, [9, 'o', '\x1b[?1049l$ ']]),
  );
  expect(files.get('vi.txt')).toContain('password=*********');
  expect(castOf(demo, '')).not.toMatch(/=\**[Zq7hunter]/);
});

test.each([
  [{ 'a.txt': `ok\n@print ${TOKEN.slice(0, 12)}\\e[31m${TOKEN.slice(12, 20)}\n` }, 'a.txt:2: this line would hold'],
  [{ 'ghp-qx7lm2vb9rt4.txt': '' }, 'The name of a file would hold'],
])('%j is never written', async (files, message) => {
  const { secrets } = await imported(`$ echo ${TOKEN}\n$ `);
  expect(() => assertNoLeak(new Map(Object.entries(files)), secrets)).toThrow(message);
});

test('planted secrets are in no file, name or export, and the words between them stay', async () => {
  const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz';
  // A letter and a digit in turn, so that no six characters of it stand in the player's own code.
  const body = (length: number) =>
    fc
      .noBias(fc.array(fc.nat(ALPHABET.length * 8 - 1), { minLength: length / 2, maxLength: length / 2 }))
      .map((numbers) => numbers.map((n) => ALPHABET[n >> 3] + ((n & 7) + 2)).join(''));
  const shaped = (length: number, ...forms: string[]) =>
    fc.record({ value: body(length), form: fc.constantFrom(...forms) });
  const secret = fc.oneof(
    shaped(36, 'ghp_§', '"Authorization: Bearer ghp_§"', "'token': '§'"),
    shaped(24, 'sk_live_§', 'API_KEY=§', '--token §'),
    shaped(8, 'curl -u ops:§', 'DB_PASSWORD="§"', 'redis://ops:§@cache', "password='§'"),
  );
  const line = fc.record({
    secrets: fc.array(secret, { minLength: 2, maxLength: 4 }),
    indent: fc.constantFrom('', '    ', '\t', 'web-1 | '),
    colourAt: fc.array(fc.nat(200), { maxLength: 4 }),
    chunk: fc.integer({ min: 3, max: 90 }),
    columns: fc.integer({ min: 24, max: 120 }),
    place: fc.constantFrom('output', 'command', 'full screen'),
  });

  await fc.assert(
    fc.asyncProperty(line, async ({ secrets, indent, colourAt, chunk, columns, place }) => {
      const plain = secrets.map(({ form, value }) => `harmless ${form.replace('§', value)}`).join(' ');
      const coloured = [...plain].map((letter, at) => (colourAt.includes(at) ? `\x1b[3${at % 8}m${letter}` : letter));
      const drawn = `${coloured.join('')}\x1b[0m`;
      const again = `again ${secrets.map(({ value }) => value).join(' ')}`;
      const sent = {
        command: `${drawn}\r\n${again}\r\n`,
        output: `show\r\n${indent}${drawn}\r\n${again}\r\n`,
        'full screen': `less\r\n\x1b[?1049h\x1b[H${drawn}\r\n${again}`,
      }[place];
      const pieces = sent.match(new RegExp(`[^]{1,${chunk}}`, 'g')).map((piece, n) => [1 + n / 10, 'o', piece]);
      const ending = [99, 'o', `${place === 'full screen' ? '\x1b[?1049l' : ''}u@h:~$ `];
      const {
        files,
        demo,
        text,
        secrets: known,
      } = await imported(cast([[0, 'o', 'u@h:~$ '], ...pieces, ending], { width: columns, height: 30 }));

      const written = [...files].flat().join('\n');
      const everything = [
        written,
        text,
        castOf(demo, ''),
        (await pageOf(demo, '')).split('<script>')[0].split('</style>')[1],
      ];
      const bare = everything
        .join('\n')
        .replace(/(\\+e|\\+u001b)\[[\d;]*\w|\s/g, '')
        .toLowerCase();
      for (const { value } of secrets)
        for (let at = 0; at + 6 <= value.length; at++)
          expect(bare).not.toContain(value.slice(at, at + 6).toLowerCase());
      if (place !== 'full screen') expect(text.match(/harmless|again/g)).toHaveLength(secrets.length + 1);
      assertNoLeak(files, known);
    }),
    { numRuns: 150 },
  );
});

test('art is nobody, and an e-mail address is listed as one', async () => {
  const output = ' tS8@X8t: ;XX@S8t% 8t@SSX \n tt@tt xx@xx ss@ss\nsomeone@gmail.com\nssh deploy@db.corp.net';
  expect((await imported(`$ show\n${output}\n$ `)).findings.map(({ kind, from }) => `${kind} ${from}`)).toEqual([
    'e-mail address someone@gmail.com',
    'user name deploy',
    'host name db.corp.net',
  ]);
});

test.each([
  ['a recording', (events) => cast(events)],
  [
    'a typescript',
    (events) =>
      `Script started on 2024 [TERM="xterm" TTY="/dev/pts/0" COLUMNS="40" LINES="10"]\n${events.map(([, , text]) => text).join('')}`,
  ],
])('a suggestion from the history is never stored from %s', async (_name, logOf) => {
  const { files } = await imported(
    logOf([
      [0, 'o', 'demo@host:~$ \x1b[?2004h'],
      [0.6, 'o', 's\x1b[90msh deploy@billing.example.com -i old-project.pem\x1b[39m\r\x1b[A\x1b[14C'],
      [1, 'o', 'u\x1b[K\x1b[B\r\x1b[K\x1b[A\r\x1b[15Cdo ls'],
      [2, 'o', '\x1b[?2004l\r\r\n'],
      [3, 'o', '10%\r'],
      [4, 'o', '50%\r'],
      [5, 'o', 'a.txt\r\ndemo@host:~$ '],
    ]),
  );
  expect(files.get('sudo-ls.txt')).toMatch(/^(@sleep 1000\n)?@write 10%\n@sleep \d+\n@write \\r\\e\[K50%\n/);
  expect([...files.values()].join()).not.toContain('old-project');
});
