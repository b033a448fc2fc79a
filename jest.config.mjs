export default {
  roots: ["src"],
  transform: { "\\.ts$": ["ts-jest", { diagnostics: false }] },
  setupFiles: ["./src/testing/setup.ts"],
  // Globals are slow inside Jest's sandbox, which numeric kernels feel.
  sandboxInjectedGlobals: ["Math", "Number"],
  testTimeout: 120_000,
  // More than the cores of a small machine, as many tests wait for a child process, a cluster or the registry.
  maxWorkers: 3,
  // Ending the solvers' threads can take longer than Jest's half a second on a busy machine.
  workerGracefulExitTimeout: 10_000,
};
