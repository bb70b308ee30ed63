const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'purple', 'cyan', 'white'];
const KEYS = [...NAMES, ...NAMES.map((name) => `bright${name[0].toUpperCase()}${name.slice(1)}`)];

/** Sixteen colours that differ: `#c04000`, `#c04001` and so on. */
export const PALETTE = KEYS.map((_, index) => `#c0400${index.toString(16)}`);

export const windowsScheme = (changes = {}) => ({
  name: 'Plum',
  background: '#300A24',
  foreground: '#eeddaa',
  ...Object.fromEntries(KEYS.map((key, index) => [key, PALETTE[index]])),
  ...changes,
});

export const asJson = (value: unknown) => JSON.stringify(value, undefined, 2);

export function itermScheme(space = 'sRGB') {
  const entry = (key: string, hex: string) => {
    const components = ['Red', 'Green', 'Blue'].map(
      (channel, index) =>
        `<key>${channel} Component</key><real>${Buffer.from(hex.slice(1), 'hex')[index] / 255}</real>`,
    );
    return `<key>${key}</key>\n<dict><key>Color Space</key><string>${space}</string>${components.join('')}</dict>\n`;
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
${entry('Background Color', '#300a24')}${entry('Foreground Color', '#eeddaa')}${PALETTE.map((hex, index) => entry(`Ansi ${index} Color`, hex)).join('')}</dict>
</plist>
`;
}
