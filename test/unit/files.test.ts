import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decode, encode } from '../../main/files/encoding';
import { loadDemo } from '../../main/files/load';
import { fileLocator } from '../../shared/format/file-locator';
import { memoryFolder } from '../../shared/format/folder';
import { folderWith } from '../support/files';

describe('encodings', () => {
  test.each([
    ['windows-1252', 'größe=a.txt\n'],
    ['windows-1252', '@let x=é\n'],
    ['windows-1252', 'Preis: 5 €, “günstig” – 20 °C\n'],
    ['windows-1252', 'não há configuração\n'],
    ['windows-1252', 'ÄÖÜ äöü ß\n'],
    ['windows-1252', '£5 ± 2µs, it´s ok\n'],
    ['windows-1251', 'ошибка\n'],
    ['windows-1254', 'Dosya bulunamadı, lütfen değiştirin ve bir daha çalıştırın\n'],
    ['windows-1251', 'привет=a.txt\n'],
    ['windows-1251', 'Не удаётся найти указанный файл.\n'],
    ['cp866', 'Том в устройстве C не имеет метки.\n'],
    ['windows-1250', 'Příliš žluťoučký kůň úpěl ďábelské ódy, protože soubor nebyl nalezen a přístup byl odepřen.\n'],
    ['windows-1250', 'Nie można odnaleźć określonego pliku. Błąd.\n'],
    ['shift_jis', 'ドライブ C のボリューム ラベルがありません。\n'],
    ['shift_jis', '東京=a.txt\n'],
    ['gb18030', '驱动器 C 中的卷没有标签。系统找不到指定的文件。\n'],
    ['euc-kr', '지정된 파일을 찾을 수 없습니다. 디렉터리 이름이 올바르지 않습니다.\n'],
    ['cp437', '├───src\n│   └───main\n'],
    ['cp437', 'Datenträger in Laufwerk C: ist größer\n'],
  ])('%s is recognised in %j', (name, text) => {
    expect(decode(iconv.encode(text, name))).toMatchObject({ text, warning: expect.stringContaining('read as') });
  });

  test.each(['utf-16le', 'utf-16be'])('%s needs no mark, in any script', (name) => {
    for (const text of ['x\n', '東京 一 大阪の天気\r\n', 'Привет, как дела сегодня\n'])
      expect(decode(iconv.encode(text, name)).text).toBe(text);
  });

  test('UTF-8 with a stray byte stays UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from('größer als üblich, schön'), Buffer.from([0xff])]);
    expect(decode(bytes)).toMatchObject({
      text: 'größer als üblich, schön\ufffd',
      warning: expect.stringContaining('not UTF-8'),
    });
  });

  test('any bytes decode', () => {
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => void expect(decode(Buffer.from(bytes)).text).toBeTypeOf('string')),
    );
  });

  test('a character that a code page lacks is refused with its line', () => {
    expect(encode('é\r\n東', { name: 'windows-1252', hasMark: false })).toEqual({ misfit: '東', line: 2 });
  });
});

describe('file names', () => {
  const messages = (target: string, root?: string) =>
    loadDemo(target, root).demo.diagnostics.map(({ message }) => message);

  test('a path, an absolute path or a link may not leave the folder, unless --root widens it', () => {
    const outer = folderWith({ 'secret.txt': 'x', 'demo/rules.txt': '' });
    fs.writeFileSync(
      path.join(outer, 'demo/rules.txt'),
      `a=..\\secret.txt\nb=${path.join(outer, 'secret.txt')}\nc=link.txt\n`,
    );
    fs.symlinkSync(path.join(outer, 'secret.txt'), path.join(outer, 'demo/link.txt'));
    expect(messages(path.join(outer, 'demo'))).toEqual(Array(3).fill(expect.stringContaining('leads outside')));
    expect(messages(path.join(outer, 'demo'), outer)).toEqual([]);
  });

  test.each(['demo', 'demo/rules.txt'])('%s is refused if the rules file is a link out of the folder', (target) => {
    const outer = folderWith({ 'private.env': 'KEY=value\n', 'demo/a.txt': '' });
    fs.symlinkSync(path.join(outer, 'private.env'), path.join(outer, 'demo/rules.txt'));
    expect(() => loadDemo(path.join(outer, target))).toThrow('leads outside');
    expect(loadDemo(path.join(outer, target), outer).demo.texts.get('rules.txt')).toBe('KEY=value\n');
  });

  test.each([
    ['/talks/demo', '../demo/a.txt', 'a.txt'],
    ['/talks/demo', '/talks/demo/sub/../A.txt', 'a.txt'],
    ['/talks/demo', '/talks/common/b.txt', '../common/b.txt'],
    ['/talks/demo', '../Demo/a.txt', '../Demo/a.txt'],
    ['C:\\Talks\\demo', 'c:\\talks\\DEMO\\a.txt', 'a.txt'],
    ['C:\\Talks\\demo', 'D:\\a.txt', 'D:/a.txt'],
  ])('in %s, the name %s is the file %s', (location, name, file) => {
    expect(fileLocator(memoryFolder(new Map([['a.txt', '']]), { location }))(name).path).toBe(file);
  });

  test('a folder and an oversized file are refused, and the rest loads', () => {
    const folder = folderWith({ 'RULES.TXT': 'a=sub\nb=big.txt\nc=SUB\\C.txt', 'sub/c.txt': 'x', 'big.txt': '' });
    fs.truncateSync(path.join(folder, 'big.txt'), 32 * 2 ** 20 + 1);
    expect(messages(folder)).toEqual([expect.stringContaining('is a folder'), expect.stringContaining('32 MB')]);
    expect([...loadDemo(folder).demo.responses.keys()]).toEqual(['sub/c.txt']);
  });
});
