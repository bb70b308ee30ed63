import { Plus } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { ReviewedMasks } from '../../../shared/authoring/studio-view';
import { type Capture, STANDS_ELSEWHERE } from '../../../shared/capture/session';
import { whyNotMaskable } from '../../../shared/format/mask-choices';
import { Button } from '../../ui/button';
import { TextField } from '../fields';

const LISTED_AT_ONCE = 100;
const MOST_STARS = 12;

type Ticks = Pick<ReviewedMasks, 'unticked' | 'added'>;

export interface Masking {
  /** As it was last masked, which may be a moment behind the ticks. */
  readonly capture: Capture;
  readonly ticks: Ticks;
  setTicks(ticks: Ticks): void;
  /** Gives the capture under the present ticks, once it is there. */
  settled(): Promise<Capture>;
}

/** Has the main process, which alone holds the secrets, mask the log again when the author changes a tick. */
export function useMasking(first: Capture, digests: readonly string[] = []): Masking {
  const [capture, setCapture] = useState(first);
  const [ticks, setTicks] = useState<Ticks>({ unticked: [], added: [] });
  const request = JSON.stringify({ ...ticks, digests });
  const latest = useRef({ request: JSON.stringify({ ...ticks, digests: [] }), answer: Promise.resolve(first) });
  useEffect(() => {
    if (latest.current.request === request) return;
    const answer = standin.maskLog(JSON.parse(request));
    latest.current = { request, answer };
    // A failure shows when the author confirms, and then nothing is written.
    answer.then((masked) => latest.current.answer === answer && setCapture(masked), console.error);
  }, [request]);
  return { capture, ticks, setTicks, settled: () => latest.current.answer };
}

/** Lists each mask, to be unticked, and takes further texts to mask. */
export function Masks({ capture, ticks, setTicks }: Masking): ReactElement {
  const [typed, setTyped] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const [listed, setListed] = useState(LISTED_AT_ONCE);
  // A field with the focus keeps what was typed, so Enter puts a new one in its place.
  const [entered, setEntered] = useState(0);
  const { unticked, added } = ticks;
  const found = capture.masked.filter(({ choice }) => choice !== 'mask');
  const add = (): void => {
    const reason = whyNotMaskable(typed);
    setRefusal(reason);
    if (reason) return;
    setTicks({ unticked, added: [...new Set([...added, typed.trim()])] });
    setTyped('');
  };
  const tick = (index: number, isTicked: boolean): void =>
    setTicks({ added, unticked: isTicked ? unticked.filter((each) => each !== index) : [...unticked, index] });

  return (
    <>
      <h3 className="caption">Masked</h3>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: Enter in the field adds its text, and must not confirm the dialog */}
      <div
        className="own-mask"
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || typed === '') return;
          event.preventDefault();
          event.stopPropagation();
          add();
          setEntered(entered + 1);
        }}
        onBlur={() => typed.trim() !== '' && add()}
      >
        <TextField
          key={entered}
          autoFocus={entered > 0}
          label="Mask a text of your own"
          isCode
          value={typed}
          onChange={setTyped}
          hint={refusal}
          isInvalid={refusal !== undefined}
        />
        <Button variant="icon" icon={Plus} label="Mask it" onClick={add} />
      </div>
      {added.map((text) => (
        <label key={text} className="mask">
          <input
            type="checkbox"
            checked
            onChange={() => setTicks({ unticked, added: added.filter((each) => each !== text) })}
          />
          <code>{text}</code>
          <small className="quiet">your own text</small>
        </label>
      ))}
      <p className="quiet">
        {found.length === 0
          ? 'No tokens or keys were found. Read the output all the same.'
          : 'Untick one that is no secret, and the audience will see it.'}
      </p>
      {found.slice(0, listed).map(({ kind, lead, shownAs, standsElsewhere }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a mask is known by its place in the list
        <label key={index} className="mask">
          <input
            type="checkbox"
            checked={!unticked.includes(index)}
            onChange={(event) => tick(index, event.target.checked)}
          />
          <code>{lead + shownAs.replace(/\*+/, (stars) => stars.slice(0, MOST_STARS))}</code>
          <small className="quiet">{standsElsewhere ? `${kind} (${STANDS_ELSEWHERE})` : kind}</small>
        </label>
      ))}
      {found.length > listed && (
        <Button variant="plain" label={`Show more of the ${found.length}`} onClick={() => setListed(2 * listed)} />
      )}
    </>
  );
}
