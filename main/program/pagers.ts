/** The names that pagers run under. Debian calls its default one `pager`. */
export const PAGERS = /^(?:less|more|most|pager)$/;
