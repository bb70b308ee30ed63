import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from '../../shared/plural';
import { ACTIONS } from '../../shared/show/keymap';
import { CommandButton } from './command-button';
import { type EditedDemo, useStudio } from './state/store';

export function StatusBar({ edited: { problems, disk, origins } }: { edited: EditedDemo }): ReactElement {
  const file = useStudio((state) => state.selection.file);
  const showsProblems = useStudio((state) => state.showsProblems);
  return (
    <footer className={`status-bar row ${problems.length > 0 ? 'has-problems' : ''}`} data-area>
      <CommandButton
        command="problems"
        variant="plain"
        icon={problems.length > 0 ? TriangleAlert : CircleCheck}
        label={plural(problems.length, 'problem')}
        aria-expanded={showsProblems}
      />
      <span className="quiet cut grow">
        On stage, <kbd>Page Down</kbd> is Next and <kbd>{ACTIONS.leave.chord}</kbd> leaves
      </span>
      <span className="quiet">{disk.get(origins.get(file) ?? file)?.format ?? 'New file'}</span>
    </footer>
  );
}
