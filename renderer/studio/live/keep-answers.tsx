import { type ReactElement, useMemo, useState } from 'react';
import { showControls } from '../../../shared/format/quote';
import { outlineOf } from '../../../shared/live/likeness';
import { plural } from '../../../shared/plural';
import { keepOffers } from '../../../shared/refresh/keep-offers';
import { type HeldAnswer, type Offer, offersFor } from '../../../shared/refresh/offers';
import { Dialog, openDialog } from '../dialogs/dialog';
import { edit } from '../state/editing';
import { settleRealAnswers } from '../state/real-answers';
import { editedDemo, notify, useStudio } from '../state/store';

const MOST_LINES_SHOWN = 200;
const LINE_CLASSES: Readonly<Record<string, string>> = { '+': 'added', '-': 'removed' };

export function reviewRealAnswers(): void {
  const held = useStudio.getState().realAnswers?.held ?? [];
  if (offersFor(editedDemo().demo, held).length > 0) openDialog(<KeepAnswers held={held} />);
  else {
    settleRealAnswers();
    notify({ text: 'There are no real answers to keep. They come from a live show or rehearsal.' });
  }
}

/** Process ids, addresses and times differ in every run, and a demo gains nothing from newer ones. */
function differsOnlyInFigures({ step, diff }: Offer): boolean {
  const outline = (sign: string): string =>
    outlineOf(diff.flatMap((line) => (line.startsWith(sign) ? `${line.slice(1)}\n` : [])).join(''));
  return step !== undefined && outline('-') === outline('+');
}

function KeepAnswers({ held }: { held: readonly HeldAnswer[] }): ReactElement {
  // A file may change on disk while this is open, and the edit must start from what it then holds.
  const edited = useStudio(editedDemo);
  const offers = useMemo(() => offersFor(edited.demo, held), [edited, held]);
  const [unticked, setUnticked] = useState(() => offers.filter(differsOnlyInFigures).map(({ key }) => key));
  const ticked = useMemo(() => offers.filter(({ key }) => !unticked.includes(key)), [offers, unticked]);
  const { changes, refusals } = useMemo(() => keepOffers(edited, ticked), [edited, ticked]);
  const count = ticked.length - refusals.size;

  const keep = (): void => {
    edit(changes);
    settleRealAnswers();
    if (count > 0) notify({ text: `Kept ${plural(count, 'real answer')}, not yet saved.`, isAboutLastEdit: true });
  };
  const tick = (key: string, isTicked: boolean): void =>
    setUnticked(isTicked ? unticked.filter((other) => other !== key) : [...unticked, key]);
  return (
    <Dialog
      isWide
      title="Keep the real answers?"
      confirm={count === 0 ? 'Keep none' : `Keep ${plural(count, 'answer')}`}
      onConfirm={keep}
      dismiss="Later"
    >
      <p className="quiet">
        Lines with <code>-</code> are the demo’s, and lines with <code>+</code> the real program’s. Keeping them is one
        edit, which Undo takes back.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls by keys, and with the focus here a key left over from the show changes nothing */}
      <section className="live-list" aria-label="Real answers" tabIndex={0} data-first-field>
        {offers.map((offer) => (
          <OfferView
            key={offer.key}
            offer={offer}
            isTicked={ticked.includes(offer)}
            refusal={refusals.get(offer)}
            onTick={(isTicked) => tick(offer.key, isTicked)}
          />
        ))}
      </section>
    </Dialog>
  );
}

interface OfferProps {
  readonly offer: Offer;
  readonly isTicked: boolean;
  readonly refusal?: string;
  onTick(isTicked: boolean): void;
}

function OfferView({ offer, isTicked, refusal, onTick }: OfferProps): ReactElement {
  const { command, step, diff } = offer;
  return (
    <article className="offer">
      <label className="row">
        <input
          type="checkbox"
          checked={isTicked && refusal === undefined}
          disabled={refusal !== undefined}
          onChange={(event) => onTick(event.target.checked)}
        />
        <b className="code">{showControls(command) || 'Enter'}</b>
        <span className="quiet">
          {step === undefined ? 'New rule' : `Step ${step + 1} drifted`}
          {differsOnlyInFigures(offer) && ', but only in its figures'}
        </span>
      </label>
      {refusal !== undefined && <p className="warning">Cannot keep it: {refusal}.</p>}
      {diff.length === 0 && <p className="quiet">It printed nothing.</p>}
      <ol className="code">
        {diff.slice(0, MOST_LINES_SHOWN).map((line, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: lines repeat, and never move
          <li key={index} className={LINE_CLASSES[line.charAt(0)]}>
            {line.charAt(0)} {line.slice(1)}
          </li>
        ))}
      </ol>
      {diff.length > MOST_LINES_SHOWN && (
        <p className="quiet">And {plural(diff.length - MOST_LINES_SHOWN, 'more line')}.</p>
      )}
    </article>
  );
}
