import { render, screen } from "@testing-library/react";
import { pairs, range } from "d3-array";
import { scaleBand, scaleLinear } from "d3-scale";
import { expect, test } from "vitest";
import { Axis, AxisFrame, PolarAxis, PolarFrame, type AxisProps } from "axiskit";
import { draw } from "../../support/axes.js";

const nothing = () => {};
const names = range(12).map((i) => "Peru Mozambique Fiji".split(" ")[i % 3] + i);
const targets = () =>
  screen.getAllByRole("button").map((button) => button.querySelector("rect")!.getBBox());

/** The middle of each label's letters must be its own, and no neighbour's. */
function expectEachHitsItself() {
  for (const button of screen.getAllByRole("button")) {
    const { x, y, width, height } = button.querySelector("text")!.getBoundingClientRect();
    const hit = document.elementFromPoint(x + width / 2, y + height / 2);
    expect(hit?.closest("[role=button]")).toBe(button);
  }
}

function drawAxis(props: Partial<AxisProps> & Pick<AxisProps, "scale">) {
  draw(<Axis orient="left" onItemClick={nothing} {...props} />);
  return targets();
}

test.each([240, 480])("twelve labels on %i px each take their band", (length) => {
  const boxes = drawAxis({ scale: scaleBand(names, [0, length]) });
  // The first and the last have no neighbour on one side, and may take more.
  for (const { height } of boxes.slice(1, -1)) expect(height).toBeCloseTo(length / 12, 1);
  for (const { width, height } of boxes) {
    expect(height).toBeGreaterThanOrEqual(length / 12);
    expect(width).toBeGreaterThanOrEqual(24);
  }
});

test("a label that is turned upright takes its band too", () => {
  const scale = scaleBand(names, [0, 360]);
  for (const { height } of drawAxis({ scale, orient: "top", labelAngle: 90, labelAlign: "right" }))
    expect(height).toBeCloseTo(30, 1);
});

test.each(["left", "right", "top", "bottom"] as const)(
  "a digit on the %s takes 24 px each way",
  (orient) => {
    const scale = scaleLinear([0, 9], [0, 300]);
    for (const box of drawAxis({ scale, orient }))
      expect([box.width, box.height]).toEqual([24, 24]);
  },
);

test("where there is less room, targets meet and do not overlap", () => {
  drawAxis({ scale: scaleLinear([0, 9], [0, 144]), orient: "bottom" });
  const boxes = screen.getAllByRole("button").map((button) => button.getBoundingClientRect());
  for (const [left, right] of pairs(boxes)) expect(right.left).toBeCloseTo(left.right, 1);
});

test("a slanted label is not covered by its neighbour's target", () => {
  const scale = scaleBand(names, [0, 200]);
  drawAxis({ scale, orient: "bottom", labelAngle: -45, labelAlign: "right" });
  expectEachHitsItself();
});

test("a frame cuts off no target", () => {
  const scales = { x: scaleBand(names.slice(0, 4), [0, 1]) };
  const { container } = render(
    <AxisFrame width={400} height={200} scales={scales}>
      <Axis scale="x" orient="bottom" onItemClick={nothing} />
    </AxisFrame>,
  );
  const { bottom } = container.querySelector("svg")!.getBoundingClientRect();
  for (const button of screen.getAllByRole("button"))
    expect(button.querySelector("rect")!.getBoundingClientRect().bottom).toBeLessThan(bottom);
});

test("the labels of a radar take 24 px", () => {
  render(
    <PolarFrame width={400} height={400} scales={{ angle: scaleBand(names, [0, 1]) }}>
      <PolarAxis scale="angle" orient="angle" onItemClick={nothing} />
    </PolarFrame>,
  );
  for (const { width, height } of targets())
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
  expectEachHitsItself();
});
