/** What the page's address asks for, as in `demo.html#step=3,mash`. */
export interface Wishes {
  readonly mash: boolean;
  readonly loop: boolean;
  /** The index of the step to open at. */
  readonly step?: number;
}

/** The room would see a complaint, so what makes no sense is passed over. */
export function wishesIn(hash: string): Wishes {
  const words = hash.split(/[#,&]/);
  const number = words.map((word) => /^step=([1-9]\d*)$/.exec(word)?.[1]).find(Boolean);
  return {
    mash: words.includes('mash'),
    loop: words.includes('loop'),
    step: number === undefined ? undefined : Number(number) - 1,
  };
}
