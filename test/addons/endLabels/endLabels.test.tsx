import { render } from "@testing-library/react";
import { range } from "d3-array";
import { scaleBand, scaleLinear } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  Axis,
  AxisError,
  AxisFrame,
  EndLabels,
  minimalTheme,
  type AxisFrameProps,
  type EndLabelsProps,
  type Plot,
} from "axiskit";
import { draw, partTexts, shownText, shownTexts } from "../../support/axes.js";

const y = scaleLinear().domain([0, 100]);
/** Every character is 6 px wide. */
const measureText = (text: string) => 6 * text.length;
const named = (values: Record<string, unknown>) =>
  Object.entries(values).map(([text, value]) => ({ text, value }));

function chart(
  items: EndLabelsProps["items"],
  props: Partial<EndLabelsProps> = {},
  frame: Partial<AxisFrameProps> = {},
) {
  const plots: Plot[] = [];
  const element = (
    <AxisFrame width={360} height={220} scales={{ y }} measureText={measureText} {...frame}>
      <EndLabels scale="y" items={items} {...props} />
      {(plot) => void plots.push(plot)}
    </AxisFrame>
  );
  const { container } = render(element);
  const texts = partTexts(container, "end-labels");
  const leaders = [...container.querySelectorAll("[data-part=end-labels] path")];
  return {
    element,
    texts,
    plot: plots.at(-1)!,
    names: texts.map(shownText),
    leaders:
      leaders
        .map((path) => path.getAttribute("d"))
        .join("")
        .split("M").length - 1,
    spoken: container.querySelector("[data-axis]")?.getAttribute("aria-label"),
  };
}

const spyOnWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => void vi.restoreAllMocks());

test("a name with room stands at its value, in its colour, and the frame keeps its margin", () => {
  const { texts, plot, leaders, spoken, element } = chart([
    { value: 20, text: "Chile" },
    { value: 75, text: "Argentina", color: "teal" },
  ]);
  const [top] = texts;
  expect([shownText(top), top.getAttribute("fill"), leaders]).toEqual(["Argentina", "teal", 0]);
  // The baseline is 3 px below the middle.
  expect(Number(top.getAttribute("y")) - 3).toBeCloseTo(0.25 * plot.height);
  expect([plot.margin.right, spoken]).toEqual([6 + 54 + 4, "Argentina at 75 and Chile at 20"]);
  expect(renderToStaticMarkup(element)).toContain(`translate(${plot.width + 0.5},`);
});

describe.each(["left", "right", "top", "bottom"] as const)("on the %s", (orient) => {
  const along = orient === "left" || orient === "right" ? "y" : "x";

  test("names that would collide keep their order, and those that move far get a leader", () => {
    const { texts, names, leaders, plot } = chart(named({ Two: 51, One: 50, Three: 52 }), {
      orient,
    });
    expect(along === "x" ? names : names.reverse()).toEqual(["One", "Two", "Three"]);
    const [a, b, c] = texts.map((text) => Number(text.getAttribute(along)));
    expect(Math.min(b - a, c - b)).toBeGreaterThan(11.9);
    expect(leaders).toBe(2);
    expect(plot.margin[orient]).toBeGreaterThan(28);
  });

  test("names with no room are counted, spoken and pointed out", () => {
    const items = range(60).map((i) => ({ value: i, text: `Line ${i}` }));
    spyOnWarnings();
    const { names, texts, spoken } = chart(items, { orient });
    expect(names.at(-1)).toBe(`+${61 - names.length}`);
    expect(names).toEqual(expect.arrayContaining(["Line 0"]));
    expect(texts.at(-1)!.querySelector("title")!.textContent!.split(", ")).toHaveLength(
      61 - names.length,
    );
    expect(spoken!.split(", ")).toHaveLength(60);
  });
});

test("a long name wraps in a narrow frame, and in a fixed margin is shortened", () => {
  const items = named({ "Education and Health": 60, Finance: 20 });
  expect(chart(items, {}, { width: 900 }).names[0]).toBe("Education and Health");
  expect(chart(items).names[0]).toMatch(/^Education( and\||\|and )Health$/);
  const { texts } = chart(items, {}, { margin: { right: 70 } });
  expect(shownText(texts[0])).toContain("…");
  expect(texts[0].querySelector("title")!.textContent).toBe("Education and Health");
});

test("names of a like length wrap together or not at all", () => {
  const items = named({ "Japan 83": 83, "Germany 80": 60 });
  for (let width = 160; width <= 480; width += 10) {
    const [japan, germany] = chart(items, {}, { width }).names.map((name) => name.includes("|"));
    expect(japan && !germany, `at ${width} px`).toBe(false);
    if (width >= 320) expect(germany, `at ${width} px`).toBe(false);
  }
});

test("a value beyond the domain is named at its end, and a missing one is spoken and pointed out", () => {
  const warn = spyOnWarnings();
  const { names, spoken } = chart(named({ Gone: null, High: 140, Low: -Infinity, Bad: NaN }));
  expect([names, spoken]).toEqual([["High", "Low"], "High at 140, Low at −∞, Gone, and Bad"]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("no place on the scale"));
});

test("no items and no data draw nothing, in silence", () => {
  const warn = spyOnWarnings();
  expect(chart([]).names).toEqual([]);
  expect(chart(named({ A: 1 }), {}, { scales: { y: y.copy().domain([NaN, NaN]) } }).names).toEqual(
    [],
  );
  expect(warn).not.toHaveBeenCalled();
});

test("it follows `nice` on the scale's axis, draws no grid of a theme, and works beside `axes`", () => {
  const scales = { y: y.copy().domain([0, 97]) };
  const axes = [{ scale: "y", orient: "left", nice: true }] as const;
  const { container } = render(
    <AxisFrame width={360} scales={scales} theme={minimalTheme}>
      <EndLabels scale={scales.y} orient="left" items={[{ value: 50, text: "Half" }]} />
      <Axis scale={scales.y} orient="right" nice tickCount={2} />
    </AxisFrame>,
  );
  const heightOf = (part: string, i: number) => partTexts(container, part)[i].getAttribute("y");
  expect(heightOf("end-labels", 0)).toBe(heightOf("labels", 1));
  expect(container.querySelector("[data-part=grid]")).toBeNull();
  expect(chart(named({ Half: 50 }), {}, { scales, axes }).plot.margin.right).toBe(34);
});

test("an axis that is aligned to its scale follows that scale's axis", () => {
  const rain = scaleLinear().domain([0, 7]);
  const labelsWith = (items?: EndLabelsProps["items"]) =>
    shownTexts(
      render(
        <AxisFrame width={480} scales={{ y, rain }}>
          {items && <EndLabels scale={y} items={items} />}
          <Axis scale={y} orient="left" />
          <Axis scale={rain} orient="left" alignTo={y} />
        </AxisFrame>,
      ).container,
    );
  expect(labelsWith(named({ Half: 50 }))).toEqual(labelsWith());
});

test("by itself it takes a scale with a range, of categories too", () => {
  const ranks = scaleBand(["1st", "2nd"], [0, 100]);
  const { container } = draw(
    <EndLabels scale={ranks} width={200} items={[{ value: "2nd", text: "Lima" }]} />,
  );
  expect(shownTexts(container, "end-labels")).toEqual(["Lima"]);
  expect(partTexts(container, "end-labels")[0].getAttribute("y")).toBe("78");
});

test.each([undefined, ["Peru"]])("items of %o are a mistake", (items) => {
  const element = <EndLabels scale={scaleLinear([0, 1], [99, 0])} items={items as never} />;
  expect(() => renderToStaticMarkup(element)).toThrow(AxisError);
});
