import { cleanup } from "@testing-library/react";
import { afterAll, afterEach, vi } from "vitest";
import { registered } from "../../src/addons/chartjs/register.js";
import { warned } from "../../src/base/errors.js";

// Test files share a process, and its modules, because loading them takes longer than most tests.
// This runs before each file, so that none depends on the one before it. No test may call
// `vi.resetModules` or `vi.mock`, which would leave later files with two copies of the library.

// The library remembers its warnings and its registered classes.
warned.clear();
registered.clear();

// Testing Library does this by itself only for the file that first imports it.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
afterEach(cleanup);

afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
  globalThis.document?.body.replaceChildren();
});
