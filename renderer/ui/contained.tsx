import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { Button } from './button';

interface ContainedProps {
  /** A change in any of these is worth another try. */
  readonly retryOn?: unknown[];
  readonly children: ReactNode;
}

/** Keeps an error in one part of a page from blanking the rest. */
export function Contained({ retryOn, children }: ContainedProps): ReactElement {
  return (
    <ErrorBoundary FallbackComponent={Failed} resetKeys={retryOn}>
      {children}
    </ErrorBoundary>
  );
}

function Failed({ error, resetErrorBoundary }: FallbackProps): ReactElement {
  return (
    <div className="banner failure" role="alert">
      <p className="grow">
        This part could not be shown, but nothing is lost. {error instanceof Error && error.message}
      </p>
      <Button label="Try again" onClick={() => resetErrorBoundary()} />
    </div>
  );
}
