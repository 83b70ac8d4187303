/** In the place of codec.ts: the workbook's reader then uses the browser's own streams. */
export const ZLIB = undefined;
