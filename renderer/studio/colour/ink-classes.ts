import { type Ground, inkOf } from '../../../shared/colour/ink';
import { codeFor, type Style } from '../../../shared/colour/style';
import { THEMES } from '../../../shared/terminal/themes';

/** The `--surface` and `--text` of each appearance, with the palette of the stage theme that suits it. */
const LIGHT: Ground = { background: '#ffffff', foreground: '#1c2029', palette: THEMES.light.palette };
const DARK: Ground = { background: '#1b1e25', foreground: '#e6e9ef', palette: THEMES.dark.palette };

export interface InkClasses {
  readonly text: string;
  readonly background?: string;
}

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets.push(sheet);
const made = new Map<string, InkClasses>();

/** Monaco styles text only by class, so each style gets its classes when it is first seen. */
export function inkClassesOf(style: Style): InkClasses {
  const key = codeFor(style);
  const classes = made.get(key) ?? addClasses(style, made.size);
  made.set(key, classes);
  return classes;
}

function addClasses(style: Style, number: number): InkClasses {
  const [light, dark] = [inkOf(style, LIGHT), inkOf(style, DARK)];
  const lines = [style.underline && 'underline', style.overline && 'overline', style.struck && 'line-through'];
  // The `:root` outweighs the class of Monaco's own token.
  sheet.insertRule(`:root .ink-${number} {
    color: light-dark(${light.colour}, ${dark.colour});
    font-weight: ${style.bold ? 'bold' : 'normal'};
    font-style: ${style.italic ? 'italic' : 'normal'};
    text-decoration-line: ${lines.filter(Boolean).join(' ') || 'none'};
  }`);
  if (!light.background) return { text: `ink-${number}` };
  sheet.insertRule(`.paper-${number} { background: light-dark(${light.background}, ${dark.background}); }`);
  return { text: `ink-${number}`, background: `paper-${number}` };
}
