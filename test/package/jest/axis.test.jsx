import { render, screen, within } from "@testing-library/react";
import { Axis } from "axiskit";
import { scaleLinear } from "d3-scale";

const { expect, test } = globalThis;

test("finds an axis by its role, and a label that an expression writes", () => {
  const encode = { labels: { update: { text: { signal: "datum.value + ' km'" } } } };
  render(
    <svg>
      <Axis scale={scaleLinear([0, 100], [0, 300])} orient="bottom" encode={encode} />
    </svg>,
  );
  expect(within(screen.getByRole("graphics-symbol")).getByText("100 km").tagName).toBe("text");
});
