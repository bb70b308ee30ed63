import type { Demo } from '../../../shared/format/demo';
import type { LiveAnswer } from '../../../shared/live/live-setup';
import { offersFor } from '../../../shared/refresh/offers';
import { editedDemo, useStudio } from './store';

/** Holds a show's answers, with any that are still unsettled. False if they have nothing to offer. */
export function takeRealAnswers(presented: Demo, answers: readonly LiveAnswer[]): boolean {
  const fresh = answers.map((answer) => ({ ...answer, presented }));
  const { realAnswers } = useStudio.getState();
  const { demo } = editedDemo();
  const held = realAnswers?.areSettled === false ? [...realAnswers.held, ...fresh] : fresh;
  useStudio.setState({ realAnswers: { held, areSettled: offersFor(demo, held).length === 0 } });
  return offersFor(demo, fresh).length > 0;
}

/** The answers stay within reach of the menu, as for an author who undoes keeping them. */
export function settleRealAnswers(): void {
  useStudio.setState(({ realAnswers }) => ({ realAnswers: realAnswers && { ...realAnswers, areSettled: true } }));
}
