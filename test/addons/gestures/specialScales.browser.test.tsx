import { fireEvent, render, waitFor } from "@testing-library/react";
import { scaleSequentialLog, scaleThreshold } from "d3-scale";
import type { ReactNode } from "react";
import { expect, test, vi } from "vitest";
import {
  AxisFrame,
  AxisPointer,
  AxisZoom,
  scaleBytes,
  scaleDuration,
  scaleRamp,
  type RampScale,
} from "axiskit";

const MARGIN = 50;
const LENGTH = 400;

const SCALES: Record<string, RampScale> = {
  bytes: scaleBytes().domain([0, 2 ** 31]),
  duration: scaleDuration().domain([0, 72e5]),
  "log ramp": scaleRamp(scaleSequentialLog([1, 1e6], ["white", "red"])),
  "stepped ramp": scaleRamp(scaleThreshold([1, 10, 1000], ["red", "green", "blue", "gold"])),
};

const inFrame = (x: RampScale, children: ReactNode) =>
  render(
    <AxisFrame
      width={LENGTH + 2 * MARGIN}
      margin={MARGIN}
      scales={{ x }}
      axes={[{ scale: "x", orient: "bottom" }]}
    >
      {children}
    </AxisFrame>,
  ).container;

test.each(Object.keys(SCALES))("a zoom on a %s scale is even in pixels", async (name) => {
  const onDomainChange = vi.fn();
  const page = inFrame(SCALES[name], <AxisZoom scale="x" onDomainChange={onDomainChange} />);
  fireEvent.keyDown(
    page.querySelector("[data-part=zoom][tabindex], [data-part=zoom] [tabindex]")!,
    { key: "+" },
  );
  await waitFor(() => expect(onDomainChange).toHaveBeenCalled());
  const [from, to] = onDomainChange.mock.lastCall![0].map(SCALES[name].copy().range([0, LENGTH]));
  expect(from).toBeGreaterThan(10);
  expect(LENGTH - to).toBeCloseTo(from);
});

test.each([
  ["bytes", 1234567890, "1.15 GiB"],
  ["duration", 5001234, "1 h 23 min 21 s"],
  ["stepped ramp", 4.5678, "4.6"],
])("a pointer reads a %s scale as finely as a pixel does", (name, value, text) => {
  const page = inFrame(SCALES[name], <AxisPointer scale="x" value={value} />);
  expect(page.querySelector("[data-part=pointer] text")!.textContent).toBe(text);
});
