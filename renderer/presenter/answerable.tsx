import type { ReactElement } from 'react';
import type { Answerable } from '../../shared/engine/answerable';
import { canAnswer } from '../../shared/live/live-program';
import type { LiveStatus } from '../../shared/live/live-status';

interface AnswerableProps {
  readonly answerable: Answerable;
  readonly live?: LiveStatus;
}

/** Takes the place of the variables while the speaker types by hand. */
export function AnswerableList({ answerable: { commands, fitting, chosen }, live }: AnswerableProps): ReactElement {
  if (fitting === 0 && live && canAnswer(live.programState))
    return (
      <section className="card answerable" aria-label="Commands with an answer">
        <h2 className="caption">No canned answer</h2>
        <p>The real program will answer this line.</p>
      </section>
    );
  return (
    <section className="card answerable" aria-label="Commands with an answer">
      <h2 className="caption">{fitting > 0 ? 'These have an answer' : 'No match. These have an answer'}</h2>
      <ul>
        {commands.map((command, index) => (
          <li
            key={command}
            className={index < fitting || fitting === 0 ? '' : 'quiet'}
            aria-current={command === chosen}
          >
            <code>{command}</code>
          </li>
        ))}
      </ul>
    </section>
  );
}
