import { defineConfig } from 'vitest/config';

function project(name: string, portable: string, testTimeout = 120_000, globalSetup?: string) {
  const files = process.platform === 'linux' ? '*' : portable;
  return {
    test: {
      name,
      include: [`test/${name}/${files}.test.ts`],
      setupFiles: ['test/support/seed.ts'],
      globalSetup,
      testTimeout,
      hookTimeout: testTimeout,
      expect: { poll: { timeout: testTimeout / 6, interval: 25 } },
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project('unit', '*'),
      project('cli', 'conformance'),
      project('app', 'smoke'),
      project('package', 'none', 600_000, 'test/support/unpacked.ts'),
      project('windows', '*', 360_000, 'test/support/start-windows.ts'),
    ],
    maxWorkers: 2,
  },
});
