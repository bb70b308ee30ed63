import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Contained } from './contained';
import './base.css';

export function mount(page: ReactElement): void {
  createRoot(document.getElementById('root') ?? document.body).render(<Contained>{page}</Contained>);
}
