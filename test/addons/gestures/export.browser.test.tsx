import { render } from "@testing-library/react";
import { scaleUtc } from "d3-scale";
import { expect, test } from "vitest";
import { Axis, AxisFrame, AxisPointer, exportSvg, type AxisPointerProps } from "axiskit";

const x = scaleUtc().domain([Date.UTC(2019, 0), Date.UTC(2021, 6)]);
const overNewYear = new Date("2019-12-20");

/** The texts that show in the exported file of a chart with a pointer. */
function exportedTexts(pointer: Partial<AxisPointerProps>) {
  const { container } = render(
    <AxisFrame width={420} height={200} scales={{ x }}>
      <Axis scale={x} orient="bottom" />
      <AxisPointer scale="x" {...pointer} />
    </AxisFrame>,
  );
  const file = new DOMParser().parseFromString(exportSvg(container), "image/svg+xml");
  return [...file.querySelectorAll("text")]
    .filter((text) => !text.closest("[visibility=hidden]"))
    .map((text) => text.textContent);
}

test("an export leaves out a passing pointer, and shows the labels as they were", () => {
  expect(exportedTexts({ defaultValue: overNewYear })).toEqual(exportedTexts({}));
});

test("an export keeps a controlled pointer, and the year that it has passed on", () => {
  const texts = exportedTexts({ value: overNewYear });
  expect(texts).toContain("Dec 20, 2019");
  expect(texts).toContainEqual(expect.stringMatching(/^Jul\s*2020$/));
  expect(texts).not.toContainEqual(expect.stringMatching(/^Jan\s*2020$/));
});
