import type { ExportFormat } from '../../shared/export-formats';
import { type LoadedDemo, titleOf } from '../files/load';
import { castOf } from './cast';
import { pageOf } from './html';
import { transcriptOf } from './text';

export async function exported(loaded: LoadedDemo, format: ExportFormat, keepEscapes = false): Promise<string> {
  if (format === 'text') return transcriptOf(loaded.demo, keepEscapes);
  return (format === 'cast' ? castOf : pageOf)(loaded.demo, titleOf(loaded));
}
