import { cleanup } from "@testing-library/react";
import { afterAll, afterEach, vi } from "vitest";

// Test files share a process, because loading jsdom, React and Vega again took most of their time.
// This runs before each file, so that none depends on the one before it.

// The library remembers its warnings and its registered classes.
vi.resetModules();

// Testing Library does this by itself only for the file that first imports it.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
afterEach(cleanup);

afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
  globalThis.document?.body.replaceChildren();
});
