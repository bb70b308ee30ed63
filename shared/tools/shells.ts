import { type HistoryFormat, PLAIN_WORDS, PRINT_FIRST, type StockAnswer, type ToolPreset } from './preset';
import { UNIX_COMMANDS } from './unix-commands';

const UNIX_HOUSEKEEPING: readonly StockAnswer[] = [
  { line: /^(?:clear|reset)$/, response: '@clear' },
  { line: /^(?:#.*|:|true|false)$/, response: '' },
  { line: /^echo$/, response: '\n' },
  { line: new RegExp(`^echo (${PLAIN_WORDS})$`, 'u'), response: PRINT_FIRST },
  { line: /^echo "(?!-)([^"$`\\!]*)"$/, response: PRINT_FIRST },
  { line: /^echo '(?!-)([^'\\]*)'$/, response: PRINT_FIRST },
];

/** One command, with no path, assignment, quote or pipe that could make it something else. */
const UNIX_WORD = /^([\p{L}\p{N}_+-][\p{L}\p{N}_.+-]*)(?: [^|;&<>()`$'"\\*?[]*)?$/u;

export const BASH: ToolPreset = {
  label: 'bash',
  prompt: '$ ',
  promptShape: /(?:\$|[~/\]@].*#|^#|sh-[\d.]+#) $/,
  aliases: { ll: 'ls -l', la: 'ls -A' },
  commands: UNIX_COMMANDS,
  housekeeping: UNIX_HOUSEKEEPING,
  history: { line: /^history$/, numberWidth: 5, gap: '  ', firstNumber: 1, mostRows: 500, listsItself: true },
  nonsense: { line: UNIX_WORD, response: '@print bash: ${1}: command not found' },
};

export const ZSH: ToolPreset = {
  ...BASH,
  label: 'zsh',
  prompt: '% ',
  promptShape: /% $|^➜ /,
  history: { line: /^history$/, numberWidth: 5, gap: '  ', firstNumber: 1, mostRows: 16, listsItself: false },
  nonsense: { line: UNIX_WORD, response: '@print zsh: command not found: ${1}' },
};

const WINDOWS_PROGRAMS = `
  arp attrib az bcdedit cdb certutil chcp chkdsk choco cl clip cmake cmd code comp curl diskpart dism docker doskey dotnet driverquery dumpbin explorer fc find
  findstr fsutil gflags gh git go gpupdate hostname icacls ipconfig java kd kubectl link more msbuild mstsc net netsh netstat nmake node notepad npm npx
  nslookup ntsd pathping ping pip powercfg powershell procdump py python pwsh reg regedit robocopy route runas sc schtasks scp setx sfc shutdown sort ssh
  subst systeminfo takeown tar taskkill tasklist taskmgr terraform timeout tracert tree wevtutil where whoami windbg winget wmic wsl xcopy
`;

const POWERSHELL_HISTORY: HistoryFormat = {
  line: /^Get-History$/i,
  heading: '\n  Id     Duration CommandLine\n  --     -------- -----------\n',
  ending: '\n',
  numberWidth: 4,
  gap: '        0.016 ',
  firstNumber: 1,
  mostRows: 500,
  listsItself: false,
};

export const POWERSHELL: ToolPreset = {
  label: 'PowerShell 7',
  prompt: 'PS C:\\> ',
  promptShape: /\bPS(?: .*)?>+ ?$/,
  ignoresCase: true,
  aliases: {
    '?': 'Where-Object',
    cat: 'Get-Content',
    cd: 'Set-Location',
    clear: 'Clear-Host',
    cls: 'Clear-Host',
    copy: 'Copy-Item',
    cp: 'Copy-Item',
    del: 'Remove-Item',
    dir: 'Get-ChildItem',
    echo: 'Write-Output',
    gc: 'Get-Content',
    gci: 'Get-ChildItem',
    gcm: 'Get-Command',
    gi: 'Get-Item',
    gl: 'Get-Location',
    gps: 'Get-Process',
    gsv: 'Get-Service',
    h: 'Get-History',
    history: 'Get-History',
    irm: 'Invoke-RestMethod',
    iwr: 'Invoke-WebRequest',
    kill: 'Stop-Process',
    ls: 'Get-ChildItem',
    move: 'Move-Item',
    mv: 'Move-Item',
    ni: 'New-Item',
    ps: 'Get-Process',
    pwd: 'Get-Location',
    rm: 'Remove-Item',
    sl: 'Set-Location',
    sls: 'Select-String',
    type: 'Get-Content',
  },
  commands: `${WINDOWS_PROGRAMS} begin break class compare continue date diff do enum exit filter fl for foreach ft function gal gm group gv help icm iex if ii man md
    measure mkdir param pause popd process pushd r rd ren return ri rmdir select set sleep start switch tee throw trap try using while write`,
  housekeeping: [
    { line: /^Clear-Host$/i, response: '@clear' },
    { line: /^#/, response: '' },
    { line: /^Write-(?:Output|Host) (\p{L}[\p{L}\p{N}_.]*)$/iu, response: PRINT_FIRST },
    { line: /^(?:Write-(?:Output|Host) )?"([^"$`]*)"$/i, response: PRINT_FIRST },
    { line: /^(?:Write-(?:Output|Host) )?'([^']*)'$/i, response: PRINT_FIRST },
  ],
  history: POWERSHELL_HISTORY,
  nonsense: {
    // Any word with a hyphen could be a cmdlet of some module.
    line: /^(\p{L}[\p{L}\p{N}_]*)(?: [^|;&<>(){}$'"]*)?$/u,
    response: [
      "@print \\e[1;31m${1}: The term '${1}' is not recognized as a name of a cmdlet, function, script file, or executable program.\\e[0m",
      '@print \\e[1;31mCheck the spelling of the name, or if a path was included, verify that the path is correct and try again.\\e[0m',
    ].join('\n'),
  },
};

/** The one that comes with Windows. Its error is broken into lines as it is in 80 columns. */
export const POWERSHELL_5: ToolPreset = {
  ...POWERSHELL,
  label: 'Windows PowerShell 5.1',
  // Its banner, a transcript's header, a recording's program, and the long form of an error.
  signs:
    /Windows PowerShell.{1,80}Copyright \(C\)|^PSEdition: Desktop|"SHELL": ?"(?:[^"]{0,200}\\)?powershell(?:\.exe)?"|\+ CategoryInfo +:/ims,
  aliases: { ...POWERSHELL.aliases, curl: 'Invoke-WebRequest', wget: 'Invoke-WebRequest', gwmi: 'Get-WmiObject' },
  history: { ...POWERSHELL_HISTORY, heading: '\n  Id CommandLine\n  -- -----------\n', ending: '\n\n', gap: ' ' },
  nonsense: {
    line: POWERSHELL.nonsense.line,
    response: (word) =>
      [
        "${1} : The term '${1}' is not recognized as the name of a cmdlet, function,",
        'script file, or operable program. Check the spelling of the name, or if a path',
        'was included, verify that the path is correct and try again.',
        'At line:1 char:1',
        '+ ${command}',
        `+ ${'~'.repeat(word.length)}`,
        '    + CategoryInfo          : ObjectNotFound: (${1}:String) [],',
        'CommandNotFoundException',
        '    + FullyQualifiedErrorId : CommandNotFoundException',
        '',
      ]
        .map((line) => `@print \\e[91m${line}\\e[0m`)
        .join('\n'),
  },
};

/** It leaves an empty line before each prompt. */
export const CMD: ToolPreset = {
  label: 'Command Prompt',
  prompt: 'C:\\>',
  promptShape: /^(?:\(.*\) )?[A-Za-z]:\\.*>$/,
  ignoresCase: true,
  aliases: { chdir: 'cd', erase: 'del', md: 'mkdir', rd: 'rmdir', ren: 'rename' },
  commands: `${WINDOWS_PROGRAMS} assoc break call cd cls color copy date del dir echo endlocal exit for ftype goto help if mkdir mklink mode move path pause popd prompt pushd
    rem rename rmdir set setlocal shift start time title type ver verify vol`,
  housekeeping: [
    { line: /^cls$/i, response: '@clear\n\n' },
    { line: /^rem(?: .*)?$/i, response: '\n' },
    { line: /^::/, response: '' },
    { line: /^echo\.$/i, response: '\n\n' },
    { line: /^echo (?!(?:on|off|\/\?)$)([^%^&|<>]+)$/i, response: `${PRINT_FIRST}\n\n` },
  ],
  history: {
    line: /^doskey \/h(?:istory)?$/i,
    ending: '\n',
    numberWidth: 0,
    gap: '',
    firstNumber: 1,
    mostRows: 50,
    listsItself: true,
  },
  nonsense: {
    line: /^(\p{L}[\p{L}\p{N}_-]*)(?: [^&|<>]*)?$/u,
    response:
      "@print '${1}' is not recognized as an internal or external command,\noperable program or batch file.\n\n",
  },
};
