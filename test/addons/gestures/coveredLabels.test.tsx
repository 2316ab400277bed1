import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { Axis, AxisFrame, AxisPointer } from "axiskit";
import { shownText, utc } from "../../support/axes.js";

const x = utc("2019-01-01", "2021-07-01");

const chart = (value: Date | null) => (
  <AxisFrame width={420} height={200} scales={{ x }}>
    <Axis scale={x} orient="bottom" />
    <AxisPointer scale={x} value={value} onValueChange={() => {}} />
  </AxisFrame>
);

test("the year that the pointer's badge hides passes to the next label, until it leaves", () => {
  const { container, rerender } = render(chart(new Date("2019-12-20")));
  const shown = () =>
    [...container.querySelectorAll("text:not([visibility=hidden])")].map(shownText).sort();
  expect(shown()).toEqual(["Dec 20, 2019", "Jan|2019", "Jan|2021", "Jul", "Jul", "Jul|2020"]);
  expect(container.querySelector("[data-part=pointer]")!.textContent).toBe("Dec 20, 2019");
  rerender(chart(null));
  expect(shown()).toEqual(["Jan|2019", "Jan|2020", "Jan|2021", "Jul", "Jul", "Jul"]);
});
