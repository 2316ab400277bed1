import { render, screen } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { Axis, AxisFrame, exportSvg, type AxisProps } from "axiskit";

const y = scaleLinear().domain([0, 100]);
const axis = (props: Partial<AxisProps> = {}, label = "Target") => (
  <Axis scale="y" orient="left" markers={[{ value: 50, label, color: "#f00" }]} {...props} />
);

/** A chart whose mark covers the whole plot. */
const chart = (before: ReactNode) => (
  <AxisFrame width={200} height={120} scales={{ y }}>
    {before}
    <rect width={200} height={120} fill="#00f" />
  </AxisFrame>
);

/** Whether the red of the caption shows when an SVG document is drawn. */
async function showsCaption(svg: string) {
  const image = new Image();
  const named = svg.includes("xmlns")
    ? svg
    : svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  image.src = `data:image/svg+xml,${encodeURIComponent(named)}`;
  await image.decode();
  const context = new OffscreenCanvas(200, 120).getContext("2d")!;
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, 200, 55);
  return data.some((red, i) => i % 4 === 0 && red > 200 && data[i + 1] < 90 && data[i + 3] > 200);
}

test("a caption is over later marks, and its one text is in its axis", async () => {
  const { container } = render(chart(axis()));
  expect(screen.getByText("Target").closest("[data-axis] [data-part=markers]")).not.toBeNull();
  expect(container.querySelector("use")!.closest("[aria-hidden=true]")).not.toBeNull();
  expect(await showsCaption(exportSvg(container))).toBe(true);
});

test.runIf(CSS.supports("interactivity: inert"))("a search of the page finds it once", () => {
  render(chart(axis()));
  const { find } = window as unknown as { find(text: string): boolean };
  expect([find("Target"), find("Target")]).toEqual([true, false]);
});

test("on a server too, unless zindex is 0", async () => {
  expect(await showsCaption(renderToString(chart(axis())))).toBe(true);
  expect(await showsCaption(renderToString(chart(axis({ zindex: 0 }))))).toBe(false);
});

test("charts that are rendered apart do not share an id", () => {
  const [one, other] = ["Target", "Limit"].map(
    (label) => /id="(.*?)"/.exec(renderToString(chart(axis({}, label))))![1],
  );
  expect(one).not.toBe(other);
});

test.each([
  { transform: "translate(9,0)" },
  { opacity: 0.3 },
  { display: "none" },
  { color: "green" },
])("an axis in a group with %o leaves no ghost", (attributes) => {
  const { container } = render(chart(<g {...attributes}>{axis()}</g>));
  expect(container.querySelector("use")!.checkVisibility({ opacityProperty: true })).toBe(false);
});

test("nor does one that is hidden with no render", async () => {
  const { container } = render(chart(axis()));
  const isShown = () => container.querySelector("use")!.checkVisibility({ opacityProperty: true });
  expect(isShown()).toBe(true);
  container.querySelector("[data-axis]")!.setAttribute("opacity", "0");
  await vi.waitFor(() => expect(isShown()).toBe(false));
});
