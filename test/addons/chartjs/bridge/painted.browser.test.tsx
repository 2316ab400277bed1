import { register } from "axiskit";
import { describe, expect, it } from "vitest";
import { ByteScale } from "../../../../stories/examples/classes/Bytes.js";
import { DurationScale } from "../../../../stories/examples/classes/Duration.js";
import { Log2Scale } from "../../../../stories/examples/classes/Log2.js";
import { inFrame } from "../../../support/chartjs.js";

register(Log2Scale, DurationScale, ByteScale);

const points = (...values: unknown[]) => ({
  datasets: [{ data: values.map((value) => ({ x: value, y: value })) }],
});

describe.each([
  ["log2", points(1, 2 ** 30)],
  ["duration", points(7200)],
  ["bytes", points(2 ** 31)],
  ["linear", points(-1e6, 4e6)],
  ["logarithmic", points(0.01, 3e6)],
  ["time", points("2023-11-20", "2024-06-02")],
  ["category", points(...Array.from({ length: 40 }, (_, i) => `Region ${i}`))],
])("a %s scale with real fonts", (type, data) => {
  it.each([200, 640])("keeps its labels apart and inside a frame of %i px", (size) => {
    for (const axis of ["x", "y"] as const) {
      const { container } = inFrame({
        config: { type, ticks: { maxRotation: 0 } },
        data,
        axis,
        width: size,
        height: size / 2,
      });
      const frame = (container.querySelector("svg") as Element).getBoundingClientRect();
      const boxes = [...container.querySelectorAll("text")].map((text) =>
        text.getBoundingClientRect(),
      );
      expect(boxes.length).toBeGreaterThan(1);
      boxes.forEach((box, i) => {
        expect(
          Math.min(
            box.left - frame.left,
            frame.right - box.right,
            box.top - frame.top,
            frame.bottom - box.bottom,
          ),
        ).toBeGreaterThan(-1);
        const next = boxes[i + 1];
        // A text's box is taller than its ink.
        if (next)
          expect(
            Math.max(next.left - box.right, next.top - box.bottom + 2, box.top - next.bottom + 2),
          ).toBeGreaterThanOrEqual(0);
      });
    }
  });
});
