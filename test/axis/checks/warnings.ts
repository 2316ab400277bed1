import { scaleLinear } from "d3-scale";
import { vi } from "vitest";

/** The warnings that a fresh copy of the library gives while `run` runs. */
export async function warningsDuring(run: (axiskit: typeof import("axiskit")) => unknown) {
  vi.resetModules();
  const axiskit = await import("axiskit");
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
