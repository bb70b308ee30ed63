import { contextBridge, type IpcRendererEvent, ipcRenderer, webUtils } from 'electron';
import { BLOCKING_REQUESTS, EVENTS, MESSAGES, REQUESTS, type RequestOutcome } from '../../shared/ipc';

const bridge: Record<string, unknown> = {};

for (const name of MESSAGES) bridge[name] = (payload: unknown): void => ipcRenderer.send(name, payload);

for (const name of REQUESTS) {
  bridge[name] = async (payload: unknown): Promise<unknown> => {
    // Only a file that the user really dropped has a path, so the page cannot name one of its own choosing.
    const sent = name === 'openDropped' ? webUtils.getPathForFile(payload as File) : payload;
    const answer: RequestOutcome<unknown> = await ipcRenderer.invoke(name, sent);
    if ('failure' in answer) throw new Error(answer.failure);
    return answer.value;
  };
}

for (const name of BLOCKING_REQUESTS) bridge[name] = (payload: unknown): unknown => ipcRenderer.sendSync(name, payload);

for (const name of EVENTS) {
  bridge[name] = (listener: (payload: unknown) => void): (() => void) => {
    const forward = (_event: IpcRendererEvent, payload: unknown): void => listener(payload);
    ipcRenderer.on(name, forward);
    return () => void ipcRenderer.off(name, forward);
  };
}

contextBridge.exposeInMainWorld('standin', bridge);
