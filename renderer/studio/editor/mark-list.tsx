import { Plus, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Step } from '../../../shared/format/script';
import { Button } from '../../ui/button';
import { bringIntoView } from '../../ui/list-keys';
import { ask } from '../dialogs/ask';
import { addSpotlight, previewMark, removeSpotlight } from '../state/marks';
import { type EditedDemo, useStudio } from '../state/store';

function add(step: Step): void {
  ask({
    title: 'Add a spotlight',
    label: 'Text',
    confirm: 'Add',
    hint: 'As this step prints it. You can also select it on the step’s screen, and choose Spotlight there.',
    answered: (text) => addSpotlight(step, text),
  });
}

/** A step's spotlights, in the order in which Next shows them. */
export function MarkList({ step, edited }: { step: Step; edited: EditedDemo }): ReactElement {
  const previewed = useStudio((state) => state.selection.mark);
  const problemAt = (line: number): string | undefined =>
    edited.problems.find((problem) => problem.code === 'unmatched-mark' && problem.line === line)?.message;
  return (
    <section className="marks" aria-label="Spotlights">
      <span className="quiet">Spotlights</span>
      {step.marks.map((mark, index) => {
        const problem = problemAt(mark.place.line);
        return (
          <span key={mark.place.line} className="mark code" ref={index === previewed ? bringIntoView : undefined}>
            <Button
              variant="plain"
              icon={problem === undefined ? undefined : TriangleAlert}
              label={mark.text}
              title={problem ?? 'Show it on the step’s screen'}
              aria-pressed={index === previewed}
              onClick={() => previewMark(index === previewed ? undefined : index)}
            />
            <Button
              variant="icon"
              icon={X}
              label={`Remove the spotlight on ${mark.text}`}
              onClick={() => removeSpotlight(mark)}
            />
          </span>
        );
      })}
      <Button variant="icon" icon={Plus} label="Add a spotlight" onClick={() => add(step)} />
    </section>
  );
}
