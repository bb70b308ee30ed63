import { type ReactElement, useEffect, useRef } from 'react';
import { Button } from '../../ui/button';
import { closeDialog, Dialog } from '../dialogs/dialog';
import { resolveConflict } from '../state/disk';
import { editedDemo } from '../state/store';
import { EDITOR_OPTIONS, monaco } from './monaco';

export function Compare({ path }: { path: string }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!element.current) return;
    const { disk, files } = editedDemo();
    const original = monaco.editor.createModel(disk.get(path)?.text ?? '');
    const modified = monaco.editor.createModel(files.get(path) ?? '');
    const editor = monaco.editor.createDiffEditor(element.current, {
      ...EDITOR_OPTIONS,
      readOnly: true,
      ignoreTrimWhitespace: false,
      renderGutterMenu: false,
      useInlineViewWhenSpaceIsLimited: false,
    });
    editor.setModel({ original, modified });
    // Monaco empties a diff editor's own labels at each change of its options.
    for (const [side, id] of [
      [editor.getOriginalEditor(), 'on-disk'],
      [editor.getModifiedEditor(), 'yours'],
    ] as const)
      side.getDomNode()?.querySelector('textarea')?.setAttribute('aria-labelledby', id);
    return () => {
      for (const part of [editor, original, modified]) part.dispose();
    };
  }, [path]);

  const takeDisk = (): void => {
    resolveConflict(path, 'disk');
    closeDialog();
  };
  return (
    <Dialog
      isWide
      title={`${path} has changed on disk`}
      confirm="Keep mine"
      onConfirm={() => resolveConflict(path, 'mine')}
      otherButtons={<Button label="Use the disk’s" onClick={takeDisk} />}
    >
      <div className="row caption">
        <span id="on-disk" className="grow">
          On disk
        </span>
        <span id="yours" className="grow">
          Yours
        </span>
      </div>
      <div ref={element} className="comparison" />
    </Dialog>
  );
}
