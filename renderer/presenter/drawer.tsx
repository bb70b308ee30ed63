import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { Button } from '../ui/button';

interface DrawerProps {
  readonly title: string;
  readonly className: string;
  /** False while its content wants that key. */
  readonly closesAtEscape?: boolean;
  readonly children: ReactNode;
  onClose(): void;
}

/** A card that lies over the right of the desk until it is closed. The show's keys work all the while. */
export function Drawer({ title, className, closesAtEscape = true, children, onClose }: DrawerProps): ReactElement {
  useEffect(() => {
    const close = ({ key }: KeyboardEvent): void => void (closesAtEscape && key === 'Escape' && onClose());
    addEventListener('keydown', close, { capture: true });
    return () => removeEventListener('keydown', close, { capture: true });
  });
  return (
    <section className={`card drawer ${className}`} aria-label={title}>
      <div className="row">
        <h2 className="caption grow">{title}</h2>
        <Button variant="icon" icon={X} label="Close" onClick={onClose} />
      </div>
      {children}
    </section>
  );
}
