import { type MouseEvent, type ReactElement, type ReactNode, useId, useState } from 'react';
import { create } from 'zustand';
import { Button } from '../../ui/button';
import { messageOf } from '../state/store';

const useDialog = create<{ open?: ReactElement }>(() => ({}));

export const openDialog = (open: ReactElement): void => useDialog.setState({ open });
export const isDialogOpen = (): boolean => useDialog.getState().open !== undefined;

export function closeDialog(): void {
  // Closing it the browser's way gives the focus back to where it was.
  document.querySelector('dialog')?.close();
  useDialog.setState({ open: undefined });
}

export function OpenDialog(): ReactNode {
  return useDialog((state) => state.open);
}

interface DialogProps {
  readonly title: string;
  readonly children: ReactNode;
  /** The label of the main button. */
  readonly confirm?: string;
  /** The dialog closes once this is done, unless it has opened another. What it throws is shown in the dialog. */
  onConfirm?(): unknown;
  /** A second way to confirm, beside the main button. */
  readonly alternative?: { readonly label: string; run(): unknown };
  /** Replaces closing on Cancel and Esc. */
  onCancel?(): void;
  readonly otherButtons?: ReactNode;
  readonly isWide?: boolean;
  /** The label of the button that cancels. */
  readonly dismiss?: string;
  readonly staysOpen?: boolean;
  /** Cancelling would throw work away, so the first try only asks. */
  readonly holdsWork?: boolean;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (!dialog || dialog.open) return;
  dialog.showModal();
  const field =
    dialog.querySelector<HTMLElement>('[data-first-field]') ??
    dialog.querySelector<HTMLElement>('input, select, textarea, .primary');
  field?.focus();
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.select();
}

/** The rest of a double click on the dialog before must not confirm this one. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

export function Dialog({
  title,
  children,
  confirm,
  onConfirm,
  alternative,
  onCancel = closeDialog,
  otherButtons,
  isWide,
  dismiss = confirm ? 'Cancel' : 'Close',
  staysOpen,
  holdsWork,
}: DialogProps): ReactElement {
  const titleId = useId();
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const [isAsking, setAsking] = useState(false);
  const cancel = (): void => (holdsWork && !isAsking ? setAsking(true) : onCancel());
  const submit = async (action = onConfirm): Promise<void> => {
    if (isBusy || !action) return;
    const { open } = useDialog.getState();
    setFailure(undefined);
    setBusy(true);
    try {
      await action();
      if (!staysOpen && useDialog.getState().open === open) closeDialog();
    } catch (thrown) {
      setFailure(messageOf(thrown));
    } finally {
      setBusy(false);
    }
  };

  return (
    <dialog
      ref={showModal}
      className={isWide ? 'wide' : ''}
      aria-labelledby={titleId}
      onKeyDown={(event) => {
        // Left to the browser, a second Esc would close the dialog whatever we say.
        if (event.key !== 'Escape' || event.defaultPrevented) return;
        event.preventDefault();
        cancel();
      }}
      onCancel={(event) => {
        event.preventDefault();
        cancel();
      }}
    >
      <form
        onChange={() => setAsking(false)}
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
        onKeyDown={({ key, ctrlKey, metaKey, repeat }) => {
          // A key that is still down from the dialog before must not confirm this one.
          if (key === 'Enter' && (ctrlKey || metaKey) && !repeat) void submit();
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {children}
        {failure !== undefined && (
          <p className="banner failure" role="alert">
            {failure}
          </p>
        )}
        <footer className="row">
          {otherButtons}
          <span className="grow" />
          {isAsking && (
            <span className="warning" role="alert">
              Once more to throw this away.
            </span>
          )}
          <Button label={dismiss} onClick={cancel} />
          {alternative && <Button label={alternative.label} onClick={() => submit(alternative.run)} />}
          {confirm && (
            <Button type="submit" variant="primary" label={confirm} aria-busy={isBusy} onClick={ignoreSecondClick} />
          )}
        </footer>
      </form>
    </dialog>
  );
}
