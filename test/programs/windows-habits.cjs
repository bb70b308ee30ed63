// For --require. Makes Node's fs fail where it does on Windows and not under Wine.
const fs = require('node:fs');
const path = require('node:path');

function failWhere(owner, name, code, isRefused) {
  const original = owner[name];
  owner[name] = (file, ...rest) => {
    if (isRefused(path.resolve(String(file)))) throw Object.assign(new Error(`${code}: ${name} ${file}`), { code });
    return original(file, ...rest);
  };
}

const isRoot = (file) => path.dirname(file) === file;
failWhere(fs, 'mkdirSync', 'EPERM', isRoot);
failWhere(fs.promises, 'mkdir', 'EPERM', isRoot);

// An execution alias is listed, and can be started, but there is nothing behind it to look at.
const { existsSync } = fs;
const isAlias = (file) => /WindowsApps\\[^\\]+$/.test(String(file));
failWhere(fs, 'statSync', 'EACCES', (file) => isAlias(file) && existsSync(file));
fs.existsSync = (file) => !isAlias(file) && existsSync(file);
