import { screen } from "@testing-library/react";
import { scaleBand } from "d3-scale";
import { expect, test } from "vitest";
import { Axis, type AxisProps } from "axiskit";
import { draw } from "../../support/axes.js";

const axis = (props: Partial<AxisProps>) => (
  <Axis scale={scaleBand(["New Zealand"], [0, 24])} orient="bottom" {...props} />
);
const label = () => screen.getByText("New Zealand") as unknown as SVGTextElement;

/** A browser rings the box that an element has in its own coordinates. This is how far that is from the letters. */
function gapsTo(focusable: Element) {
  const [ring, text] = [focusable as SVGGElement, label()].map((element) => element.getBBox());
  return [text.x - ring.x, ring.x + ring.width - text.x - text.width, ring.height - text.height];
}

test.each([0, -45, 90])("the ring of a label at %i° follows it", (labelAngle) => {
  const encode = { labels: { hover: { fill: "red" } } };
  const { rerender } = draw(axis({ labelAngle }));
  const { x, y } = label().getBoundingClientRect();
  rerender(axis({ labelAngle, encode, onItemClick: () => {} }));
  const [before, after, spare] = gapsTo(screen.getByRole("button"));
  expect(Math.max(before, after)).toBeLessThan(5);
  // The target is 24 px high, where a box that did not slant would be 50 or more.
  expect(spare).toBeLessThan(15);
  expect(label().getBoundingClientRect()).toMatchObject({
    x: expect.closeTo(x, 1),
    y: expect.closeTo(y, 1),
  });
});

test("the ring of a link is clear of its letters", () => {
  draw(axis({ renderLabel: (_, text) => <a href="#here">{text}</a> }));
  expect(Math.min(...gapsTo(label().closest("a")!))).toBeGreaterThan(1);
});
