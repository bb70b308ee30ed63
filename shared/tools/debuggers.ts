import { PRINT_FIRST, type ToolPreset } from './preset';

const FIRST_WORD = /^([A-Za-z][\w-]*)(?: .*)?$/;

export const GDB: ToolPreset = {
  label: 'gdb',
  prompt: '(gdb) ',
  promptShape: /gdb|^gef➤|^pwndbg>/,
  aliases: {
    b: 'break',
    br: 'break',
    bt: 'backtrace',
    c: 'continue',
    cont: 'continue',
    d: 'delete',
    del: 'delete',
    dis: 'disable',
    disas: 'disassemble',
    exit: 'quit',
    f: 'frame',
    fg: 'continue',
    fin: 'finish',
    h: 'help',
    i: 'info',
    inf: 'info',
    inspect: 'print',
    k: 'kill',
    l: 'list',
    n: 'next',
    ni: 'nexti',
    p: 'print',
    q: 'quit',
    r: 'run',
    s: 'step',
    si: 'stepi',
    t: 'thread',
    tb: 'tbreak',
    u: 'until',
    where: 'backtrace',
    'info b': 'info breakpoints',
    'info br': 'info breakpoints',
    'info break': 'info breakpoints',
    'info f': 'info frame',
    'info lo': 'info locals',
    'info local': 'info locals',
    'info r': 'info registers',
    'info reg': 'info registers',
    'info s': 'backtrace',
    'info shared': 'info sharedlibrary',
    'info stack': 'backtrace',
    'info th': 'info threads',
    'info thread': 'info threads',
  },
  takesPrefixes: true,
  commands: `
    actions add-auto-load-safe-path add-auto-load-scripts-directory add-inferior add-symbol-file add-symbol-file-from-memory advance agent-printf alias append
    apropos attach awatch backtrace bookmark break break-range call catch cd checkpoint clear clone-inferior collect commands compare-sections compile complete
    condition continue core-file define define-prefix delete demangle detach directory disable disassemble disconnect display document dont-repeat down
    down-silently dprintf dump echo edit enable end eval exec-file explore expression faas file find finish flash-erase focus forward-search frame fs ftrace
    function gcore generate-core-file goto-bookmark guile guile-repl handle hbreak help if ignore inferior info init-if-undefined interpreter-exec interrupt
    jit-reader-load jit-reader-unload jump kill layout list load macro maintenance make mem memory-tag monitor mt new-ui next nexti nosharedlibrary output overlay
    passcount path pi pipe po print print-object printf ptype pwd python python-interactive queue-signal quit rbreak rc record refresh remote remove-inferiors
    remove-symbol-file restart restore return reverse-continue reverse-finish reverse-next reverse-nexti reverse-search reverse-step reverse-stepi rn rni rs rsi run
    rwatch save search section select-frame set sharedlibrary shell show signal skip source start starti step stepi stepping stop strace symbol-file taas target
    task tbreak tcatch tdump teval tfaas tfind thbreak thread tp trace tsave tstart tstatus tstop tty tui tvariable undisplay unset until up up-silently update
    watch wh whatis while while-stepping winheight winwidth with ws x`,
  housekeeping: [
    { line: /^(?:shell |! ?)clear$/, response: '@clear' },
    { line: /^#|^set (?:pagination|confirm) (?:on|off)$|^set (?:height|width) (?:0|unlimited)$/, response: '' },
    { line: /^echo ([^\\"]*)\\n$/, response: PRINT_FIRST },
    { line: /^echo ([^\\"]*)$/, response: '@write ${1}' },
  ],
  history: { line: /^show commands$/, numberWidth: 5, gap: '  ', firstNumber: 1, mostRows: 10, listsItself: true },
  nonsense: { line: FIRST_WORD, response: '@print Undefined command: "${1}".  Try "help".' },
};

export const LLDB: ToolPreset = {
  label: 'lldb',
  prompt: '(lldb) ',
  promptShape: /^\(lldb\)/,
  aliases: {
    br: 'breakpoint',
    bt: 'thread backtrace',
    c: 'process continue',
    continue: 'process continue',
    di: 'disassemble',
    dis: 'disassemble',
    exit: 'quit',
    f: 'frame select',
    finish: 'thread step-out',
    fr: 'frame',
    history: 'session history',
    l: 'list',
    n: 'thread step-over',
    next: 'thread step-over',
    p: 'print',
    q: 'quit',
    r: 'run',
    re: 'register',
    s: 'thread step-in',
    step: 'thread step-in',
    v: 'frame variable',
    var: 'frame variable',
    x: 'memory read',
    'breakpoint l': 'breakpoint list',
    'frame v': 'frame variable',
    'frame var': 'frame variable',
    'register r': 'register read',
  },
  takesPrefixes: true,
  commands: `
    add-dsym apropos attach b breakpoint call command detach disassemble display down dwim-print env expression file frame gdb-remote gui help image j jump kdp-remote
    kill language list log memory nexti ni parray platform plugin po poarray print process quit rbreak register reproducer run script session settings shell si sif
    source statistics stepi t target tbreak thread trace type undisplay up version vo watchpoint`,
  housekeeping: [
    { line: /^(?:platform )?shell clear$/, response: '@clear' },
    { line: /^#/, response: '' },
  ],
  history: { line: /^session history$/, numberWidth: 4, gap: ': ', firstNumber: 0, mostRows: 500, listsItself: true },
  nonsense: { line: FIRST_WORD, response: "@print error: '${1}' is not a valid command." },
};

export const WINDBG: ToolPreset = {
  label: 'WinDbg',
  prompt: '0:000> ',
  promptShape: /^(?:\|\|\d+:)?\d+:\d{3}|kd(?::\w+)?> ?$/,
  ignoresCase: true,
  aliases: { '~#k': '~# k', '~*k': '~* k', '~*kb': '~* kb', '~*kn': '~* kn' },
  commands: `
    a ad ah al as ba bc bd be bl bm bp br bs bsc bu c d da db dc dd dda ddp dds ddu df dg dl dp dpa dpp dps dpu dq dqa dqp dqs dqu ds dt dtx du dv dw dx dyb dyd
    e ea eb ed ef ep eq eu ew eza ezu f fp g gc gh gn gu ib id iw j ld lm ln ls lsa lsc lse lsf lsp m n ob od ow p pa pc pct ph pt q qd qq r rdmsr rm s so sq ss
    sx sxd sxe sxi sxn sxr t ta tb tc tct th tt u ub uf up ur ux vercommand version vertarget wrmsr wt x z`,
  housekeeping: [
    { line: /^\.cls$/i, response: '@clear' },
    { line: /^(?:\*|\$\$)(?![<>])/, response: '' },
    { line: /^\.echo "([^"]*)"$/i, response: PRINT_FIRST },
    { line: /^\.echo ?([^";]*)$/i, response: PRINT_FIRST },
  ],
  nonsense: {
    // Stack and module commands take their flags as further letters, and a dot, a bang or a digit may start anything.
    line: /^(?!k[bcdflmnpv]*\b|lm[a-z]*\b|r[a-z]{2,3}\b)([a-z]+)(?: [^;]*)?$/i,
    response: "@print        ^ Syntax error in '${command}'",
  },
};

/** Whether this is the prompt of a debugger in which a bare Enter repeats the last command. */
export function repeatsOnEnter(prompt: string): boolean {
  return /^(?:\((?:gdb|rr|lldb|Pdb|dlv)\)|gef➤|pwndbg>|ipdb>) *$/m.test(prompt) || WINDBG.promptShape.test(prompt);
}
