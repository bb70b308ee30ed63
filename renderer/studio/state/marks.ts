import { addMark, removeMark } from '../../../shared/edit/script';
import type { Mark, Step } from '../../../shared/format/script';
import { edit } from './editing';
import { editedDemo, select, useStudio } from './store';

/** Shows one of the selected step's marks on its screen, or none. */
export function previewMark(mark: number | undefined): void {
  const { file, item } = useStudio.getState().selection;
  select({ file, item, mark });
}

export function addSpotlight(step: Step, text: string): void {
  edit([addMark(editedDemo(), step, text)]);
  previewMark(step.marks.length);
}

export function removeSpotlight(mark: Mark): void {
  edit([removeMark(editedDemo(), mark)]);
  previewMark(undefined);
}
