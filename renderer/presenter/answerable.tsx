import type { ReactElement } from 'react';
import type { Answerable } from '../../shared/engine/answerable';

/** Takes the place of the variables while the speaker types by hand. */
export function AnswerableList({
  answerable: { commands, fitting, chosen },
}: {
  answerable: Answerable;
}): ReactElement {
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
