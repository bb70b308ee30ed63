export const EXPORT_FORMATS = ['text', 'cast', 'html', 'md'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
