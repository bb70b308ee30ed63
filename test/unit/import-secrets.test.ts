import { expect, test } from 'vitest';
import { findSecrets } from '../../main/capture/privacy/find-secrets';

const VALUE = 'Zx81kQp0Lm37vBn2';

test.each([
  `curl -u ops:${VALUE} example.com`,
  `password = ${VALUE}`,
  `DB_PASSWORD: ${VALUE}`,
  `CREATE USER a IDENTIFIED BY '${VALUE}';`,
  `ALTER ROLE a PASSWORD '${VALUE}';`,
  `sqlplus ops/${VALUE}@db`,
  `mysql -u ops -p${VALUE}`,
  `Server=a;Pwd=${VALUE};`,
  `redis://:${VALUE}@cache`,
  `snmp-server community ${VALUE} RO`,
  `username a password ${VALUE}`,
  `enable secret 5 $1$ab$${VALUE}`,
  `root:$6$abc$${VALUE}:1:`,
  `Cookie: session=${VALUE}`,
  `?sv=1&sig=${VALUE}%3D`,
  `ConvertTo-SecureString "${VALUE}" -AsPlainText`,
  `SHOP_KEY=${VALUE}${VALUE}`,
  `SECRET_KEY = 'a!b@${VALUE}#x'`,
  `client-key-data: ${VALUE}`,
  `login --token ${VALUE}`,
])('%j has a secret', async (line) => {
  expect((await findSecrets(line)).map(({ from }) => from)).toContainEqual(expect.stringContaining(VALUE));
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
])('%j has none', async (line) => expect(await findSecrets(line)).toEqual([]));
