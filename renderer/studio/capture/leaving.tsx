import { Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '../../ui/button';
import { closeDialog } from '../dialogs/dialog';
import { reporting, useStudio } from '../state/store';

// The ways out of a review.

export async function release(keepsRecording: boolean): Promise<void> {
  useStudio.setState(await standin.releaseLog({ keepsRecording }));
}

export function leave(keepsRecording: boolean): void {
  closeDialog();
  void reporting(() => release(keepsRecording));
}

/** Only this button removes a recording that has not been used, and its first click only asks. */
export function DiscardButton(): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <Button
      icon={Trash2}
      label={isAsking ? 'Discard it for good?' : 'Discard'}
      onClick={() => (isAsking ? leave(false) : setAsking(true))}
      onBlur={() => setAsking(false)}
    />
  );
}
