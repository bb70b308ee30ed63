import { Code } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/button';
import { PaintTools } from '../colour/paint-tools';
import { paintSelection, toggleCodes } from './colour-editing';
import { demoEditor, useCodesShown } from './models';
import type { monaco } from './monaco';

function inEditor(act: (editor: monaco.editor.ICodeEditor) => void): void {
  const editor = demoEditor();
  if (editor) act(editor);
}

/** For the editor's header, while it shows a response. */
export function ColourTools(): ReactElement {
  return (
    <PaintTools onPaint={(paint) => inEditor((editor) => paintSelection(editor, paint))}>
      <Button
        variant="plain"
        icon={Code}
        label="Codes"
        title="Show the colour codes, as they are in the file (Ctrl+Shift+C)"
        aria-keyshortcuts="Control+Shift+C"
        aria-pressed={useCodesShown()}
        tabIndex={-1}
        onClick={() => inEditor(toggleCodes)}
      />
    </PaintTools>
  );
}
