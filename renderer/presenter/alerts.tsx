import { History, TriangleAlert } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Diagnostic } from '../../shared/format/diagnostic';
import { plural } from '../../shared/plural';
import type { Progress } from '../../shared/presenting';
import { intentOf } from '../../shared/show/keymap';
import { Button } from '../ui/button';

const MOST_PROBLEMS_LISTED = 100;

/** What the speaker should know before the show, and the room should not. */
export function Alerts({ progress: { resumableAt } }: { progress: Progress }): ReactElement {
  const [problems, setProblems] = useState<readonly Diagnostic[]>([]);
  useEffect(() => void standin.getProblems().then(setProblems), []);
  const [isDismissed, setDismissed] = useState(false);
  return (
    <div role="status">
      {resumableAt !== undefined && (
        <div className="banner">
          <History size={18} aria-hidden />
          <p className="grow">The last show of this demo was cut off before step {resumableAt + 1}.</p>
          <Button variant="primary" label="Resume there" onClick={() => standin.drive(intentOf('resume'))} />
        </div>
      )}
      {problems.length > 0 && !isDismissed && (
        <div className="banner">
          <TriangleAlert size={18} aria-hidden />
          <div className="grow problems">
            <b>{plural(problems.length, 'problem')} in this demo. The show runs all the same.</b>
            <ul>
              {problems.slice(0, MOST_PROBLEMS_LISTED).map(({ file, line, column, code, message }) => (
                <li key={`${file}:${line}:${column}:${code}`}>
                  <code>
                    {file}:{line}
                  </code>{' '}
                  {message}
                </li>
              ))}
            </ul>
          </div>
          <Button label="Dismiss" onClick={() => setDismissed(true)} />
        </div>
      )}
    </div>
  );
}
