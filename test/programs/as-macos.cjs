// For --require. Makes Standin take Linux for macOS, once node-pty has loaded its Linux build.
require('node-pty');
Object.defineProperty(process, 'platform', { value: 'darwin' });
