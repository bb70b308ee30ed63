import type { Excerpt } from './show/film';

const VIDEO_FORMATS = ['mp4', 'gif'] as const;
export const EXPORT_FORMATS = ['text', 'cast', 'html', 'md', ...VIDEO_FORMATS] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type VideoFormat = (typeof VIDEO_FORMATS)[number];

export interface ExportOptions extends Excerpt {
  readonly to: ExportFormat;
  readonly keepEscapes?: boolean;
}

export const SPEED_RANGE = { least: 0.1, most: 100 } as const;

export function isVideo(format: ExportFormat): format is VideoFormat {
  return VIDEO_FORMATS.some((video) => video === format);
}

/** Only a format that plays by itself has a start, an end and a speed. */
export const takesExcerpt = (format: ExportFormat): boolean => format === 'cast' || isVideo(format);
