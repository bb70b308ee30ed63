// Electron's executable is plain Node while this variable is set, and every process that it starts inherits that.

/** For a child that runs `process.execPath` as Node, which a packaged app has no other copy of. */
export function inNodeMode(env: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  return { ...env, ELECTRON_RUN_AS_NODE: '1' };
}

/** For a child that may be, or may start, an Electron app. */
export function outOfNodeMode(env: NodeJS.ProcessEnv = process.env): NodeJS.ProcessEnv {
  const { ELECTRON_RUN_AS_NODE: _, ...rest } = env;
  return rest;
}
