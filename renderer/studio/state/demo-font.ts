import { setConsoleFont } from '../../console/typeface';
import { notify, type StudioState, useStudio } from './store';

/** Keeps the studio's consoles in the font of the open demo. Resolves once they have the first. */
export async function followDemoFont(): Promise<void> {
  let shown: string | undefined;
  const follow = async ({ edited }: StudioState): Promise<void> => {
    const font = edited?.demo.font;
    if (font?.fingerprint === shown) return;
    shown = font?.fingerprint;
    if (!(await setConsoleFont(font)))
      notify({ text: `${font?.path} is damaged, so the default font is used.`, isFailure: true });
  };
  useStudio.subscribe(follow);
  await follow(useStudio.getState());
}
