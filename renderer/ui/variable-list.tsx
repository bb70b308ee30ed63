import type { ReactElement } from 'react';
import { showControls } from '../../shared/format/quote';
import { stripEscapes } from '../../shared/terminal/escapes';

const LONGEST_VALUE = 200;

export function VariableList({ variables }: { variables: Iterable<readonly [string, string]> }): ReactElement {
  return (
    <dl className="variables">
      {[...variables].map(([name, value]) => (
        <div key={name}>
          <dt className="cut quiet">{name}</dt>
          <dd className="cut">{showControls(stripEscapes(value.slice(0, LONGEST_VALUE)))}</dd>
        </div>
      ))}
    </dl>
  );
}
