import type { BrowserWindow, IpcMainEvent, IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import {
  BLOCKING_REQUESTS,
  type BlockingRequests,
  type Events,
  MESSAGES,
  type Messages,
  REQUESTS,
  type RequestOutcome,
  type Requests,
} from '../../shared/ipc';
import { causeOf } from '../files/failure';
import { PAYLOADS, type Payloads } from './payloads';
import { ORIGIN } from './security';

export type Handlers = Partial<BlockingRequests> & {
  readonly [Name in keyof Messages]?: (payload: Messages[Name]) => void;
} & {
  readonly [Name in keyof Requests]?: (
    payload: Payloads[Name],
  ) => ReturnType<Requests[Name]> | Promise<ReturnType<Requests[Name]>>;
};

/** Answers one window on these channels and no others, checking the sender and the payload each time. */
export function serve(window: BrowserWindow, handlers: Handlers): void {
  const { ipc } = window.webContents;
  const call = (name: keyof Payloads, event: IpcMainEvent | IpcMainInvokeEvent, payload: unknown): unknown => {
    const frame = event.senderFrame;
    const parsed = v.safeParse(PAYLOADS[name], payload);
    if (!frame || frame.parent || frame.origin !== ORIGIN || !parsed.success)
      throw new Error(`A page's "${name}" was refused.`);
    return (handlers[name] as (payload: unknown) => unknown)(parsed.output);
  };

  for (const name of MESSAGES.filter((message) => handlers[message])) {
    ipc.on(name, (event, payload) => {
      try {
        call(name, event, payload);
      } catch (thrown) {
        console.error(`standin: ${causeOf(thrown)}`);
      }
    });
  }
  for (const name of BLOCKING_REQUESTS.filter((request) => handlers[request])) {
    ipc.on(name, (event, payload) => {
      // The page is frozen until it has an answer of some kind.
      try {
        event.returnValue = call(name, event, payload);
      } catch (thrown) {
        event.returnValue = causeOf(thrown);
      }
    });
  }
  for (const name of REQUESTS.filter((request) => handlers[request])) {
    ipc.handle(name, async (event, payload): Promise<RequestOutcome<unknown>> => {
      try {
        return { value: await call(name, event, payload) };
      } catch (thrown) {
        return { failure: causeOf(thrown) };
      }
    });
  }
}

export function emit<Name extends keyof Events>(
  window: BrowserWindow | undefined,
  name: Name,
  payload: Events[Name],
): void {
  if (window && !window.isDestroyed() && !window.webContents.isCrashed()) window.webContents.send(name, payload);
}
