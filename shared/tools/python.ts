import { PRINT_FIRST, type ToolPreset } from './preset';

/** As the interpreter's basic console words it. */
export const PYTHON: ToolPreset = {
  label: 'Python',
  prompt: '>>> ',
  promptShape: /^>>> $/,
  aliases: { 'quit()': 'exit()' },
  commands: `
    _ False None True Ellipsis NotImplemented and as assert async await break class continue def del elif else except finally for from global if import in is
    lambda nonlocal not or pass raise return try while with yield
    abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex copyright credits delattr dict dir divmod enumerate
    eval exec exit filter float format frozenset getattr globals hasattr hash help hex id input int isinstance issubclass iter len license list locals map max
    memoryview min next object oct open ord pow print property quit range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip`,
  housekeeping: [
    { line: /^(?:#.*|pass|None)$/, response: '' },
    { line: /^print\(\)$/, response: '\n' },
    { line: /^print\("([^"\\]*)"\)$/, response: PRINT_FIRST },
    { line: /^print\('([^'\\]*)'\)$/, response: PRINT_FIRST },
    { line: /^(0|[1-9]\d*|True|False|'[ -&(-[\]-~]*')$/, response: PRINT_FIRST },
  ],
  nonsense: {
    // A name that starts with a capital or an underscore is as likely one of the many built-in ones.
    line: /^([a-z]\w*)(?:\(\))?$/,
    response: `Traceback (most recent call last):\n  File "<stdin>", line 1, in <module>\n@print NameError: name '\${1}' is not defined`,
  },
};
