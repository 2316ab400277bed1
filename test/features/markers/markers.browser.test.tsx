import { render, screen } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { beforeEach, expect, test, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { Axis, AxisFrame, AxisZoom, type AxisProps } from "axiskit";

const devtools = cdp() as unknown as { send(method: string, parameters: object): Promise<unknown> };
const x = scaleLinear().domain([0, 100]);

const deploys = () => [
  { value: 20, label: "v1", hash: "a1f" },
  { value: 50, badge: true },
  { value: 54 },
  { value: 40, to: 80, label: "Freeze" },
];

/** A chart whose plot is 300 px wide, so that a unit is 3 px. */
function drawChart(props: Partial<AxisProps> = {}) {
  const calls = {
    onMarkerHover: vi.fn(),
    onMarkerClick: vi.fn(),
  };
  const [onDomainChange, onMarkClick] = [vi.fn(), vi.fn()];
  const chart = (markers: AxisProps["markers"]) => (
    <AxisFrame width={360} height={200} margin={30} scales={{ x }}>
      <Axis scale="x" orient="bottom" markers={markers} {...calls} {...props} />
      <circle cx={210} cy={100} r={8} onClick={onMarkClick} />
      <AxisZoom scale={x} onDomainChange={onDomainChange} />
    </AxisFrame>
  );
  const markers = deploys();
  const { container, rerender } = render(chart(markers));
  const svg = container.querySelector("svg")!;
  return {
    ...calls,
    onDomainChange,
    onMarkClick,
    markers,
    svg,
    update: (next: AxisProps["markers"]) => rerender(chart(next)),
    at: (value: number, y = 80) => ({ position: { x: 30 + 3 * value, y: 30 + y } }),
    hovered: () => calls.onMarkerHover.mock.calls.map(([marker]) => marker?.value ?? marker),
  };
}

beforeEach(() => {
  // Real events reach React as they do in an app, outside `act`.
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  return userEvent.unhover(document.body);
});

test("the nearest line answers the mouse, before the band that it lies in", async () => {
  const { svg, at, hovered } = drawChart();
  for (const value of [23, 51.5, 52.5, 65, 95]) await userEvent.hover(svg, at(value));
  expect(hovered()).toEqual([20, null, 50, null, 54, null, 40, null]);
});

test("a click gives the marker of the latest render, with the user's own keys, and takes no focus", async () => {
  const warn = vi.spyOn(console, "warn");
  const { svg, at, update, onMarkerClick } = drawChart();
  const equal = deploys();
  update(equal);
  await userEvent.click(svg, at(20));
  expect(onMarkerClick.mock.calls[0][0]).toBe(equal[0]);
  expect(document.activeElement?.closest("[data-part=marker-targets]")).toBeNull();
  expect(warn).not.toHaveBeenCalled();
});

test("a badge and a caption answer too", async () => {
  const { svg, at, onMarkerClick } = drawChart();
  await userEvent.click(svg, at(50, 152));
  await userEvent.click(svg, at(24.5, 9));
  expect(onMarkerClick.mock.calls.map(([{ value }]) => value)).toEqual([50, 20]);
});

test("a finger hits a line from 10 px away, and the hover lasts after it lifts", async () => {
  const { svg, hovered, onMarkerClick } = drawChart();
  const [page, box] = [frameElement!, svg].map((element) => element.getBoundingClientRect());
  const zoom = page.width / innerWidth;
  const point = { x: page.x + zoom * (box.x + 100), y: page.y + zoom * (box.y + 110) };
  await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point] });
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(() => onMarkerClick.mock.calls.length).toBe(1);
  expect(hovered()).toEqual([20]);
});

test("the markers are one tab stop, with arrows and Enter", async () => {
  const { hovered, markers, onMarkerClick } = drawChart();
  await userEvent.tab();
  expect(document.activeElement).toBe(screen.getByRole("button", { name: "Freeze from 40 to 80" }));
  await userEvent.keyboard("{ArrowRight}{ArrowRight}{Enter}");
  expect(onMarkerClick.mock.calls.map(([marker]) => marker)).toEqual([markers[1]]);
  await userEvent.tab();
  expect(hovered()).toEqual([40, null, 20, null, 50, null]);
});

test("a drag from a marker pans and is no click, and a mark in a band keeps its own", async () => {
  const { svg, at, onDomainChange, onMarkerClick, onMarkClick } = drawChart();
  await userEvent.dragAndDrop(svg, svg, {
    sourcePosition: at(20).position,
    targetPosition: at(22).position,
  });
  await userEvent.click(svg, at(70, 100));
  expect(onDomainChange).toHaveBeenCalled();
  expect([onMarkerClick.mock.calls, onMarkClick.mock.calls.length]).toEqual([[], 1]);
});

test("a marker that goes ends its hover", async () => {
  const { svg, at, update, hovered } = drawChart();
  await userEvent.hover(svg, at(20));
  update([]);
  expect(hovered()).toEqual([20, null]);
});
