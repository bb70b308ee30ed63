import type { ReactElement } from 'react';
import type { Answerable } from '../../shared/engine/answerable';

/** Covers the script's outline while the speaker types by hand. */
export function AnswerableList({
  answerable: { commands, fitting, chosen },
}: {
  answerable: Answerable;
}): ReactElement {
  return (
    <section className="card answerable" aria-label="Commands with an answer">
      <h2 className="caption">{fitting > 0 ? 'These have an answer' : 'Nothing starts so. These have an answer'}</h2>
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
