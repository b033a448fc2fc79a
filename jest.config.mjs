export default {
  roots: ["src"],
  transform: { "\\.ts$": ["ts-jest", { diagnostics: false }] },
  setupFiles: ["./src/testing/setup.ts"],
  // Globals are slow inside Jest's sandbox, which numeric kernels feel.
  sandboxInjectedGlobals: ["Math", "Number"],
  testTimeout: 120_000,
  maxWorkers: 2,
};
