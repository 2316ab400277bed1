import { scaleLinear } from "d3-scale";
import { vi } from "vitest";
import * as axiskit from "axiskit";
import { warned } from "../../src/base/errors.js";

/** The warnings that the library gives while `run` runs, as if it had given none before. */
export async function warningsDuring(run: (library: typeof axiskit) => unknown) {
  warned.clear();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    await run(axiskit);
    return warn.mock.calls.map(([message]) => `${message}`);
  } finally {
    warn.mockRestore();
  }
}

const axis = { scale: scaleLinear([0, 10], [0, 400]), orient: "bottom", height: 300 } as const;

/** The warnings from laying out each of these axes twice. */
export const warningsOf = (...axes: object[]) =>
  warningsDuring(({ layoutAxis }) => {
    for (const props of [...axes, ...axes]) layoutAxis({ ...axis, ...props });
  });
