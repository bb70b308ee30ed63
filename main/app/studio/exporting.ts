import path from 'node:path';
import { type BrowserWindow, dialog, shell } from 'electron';
import type { UnsavedFile } from '../../../shared/authoring/files';
import type { ExportOptions } from '../../../shared/export-formats';
import { assertNotUsedBy } from '../../export/destination';
import { exportAside } from '../../export/export-aside';
import type { LoadedDemo } from '../../files/load';
import { emit, type Handlers } from '../channel';
import { documentsFolder } from './places';

/** The studio's side of the Export dialog. `loadWith` gives the open demo with its unsaved text. */
export function exportHandlers(
  window: BrowserWindow,
  loadWith: (unsaved: readonly UnsavedFile[]) => LoadedDemo,
): Handlers {
  let running: AbortController | undefined;
  let lastFile: string | undefined;

  async function exportDemo(loaded: LoadedDemo, options: ExportOptions): Promise<string | undefined> {
    const extension = options.to === 'text' ? 'txt' : options.to;
    const folder = lastFile === undefined ? documentsFolder() : path.dirname(lastFile);
    const { canceled, filePath: file } = await dialog.showSaveDialog(window, {
      title: 'Export',
      defaultPath: path.join(folder, `${path.basename(loaded.location.directory)}.${extension}`),
    });
    if (canceled) return undefined;
    // The saved demo may use a file that the unsaved one has dropped.
    for (const version of [loaded, loadWith([])]) assertNotUsedBy(version, file);
    running = new AbortController();
    const progressed = (share: number): void => emit(window, 'onExportProgress', share);
    progressed(0);
    if (!(await exportAside({ loaded, options, file }, { signal: running.signal, progressed }))) return undefined;
    lastFile = file;
    return file;
  }

  return {
    exportDemo: ({ unsaved, ...options }) => exportDemo(loadWith(unsaved), options),
    cancelExport: () => running?.abort(),
    showExport: () => lastFile && shell.showItemInFolder(lastFile),
  };
}
