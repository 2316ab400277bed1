import { render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleLog, scalePoint } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import {
  Axis,
  AxisFrame,
  editorialTheme,
  Grid,
  minimalTheme,
  scaleRamp,
  scientificTheme,
} from "axiskit";
import { createAxes } from "axiskit/core";
import { fitted, layoutFrame, plain, texts, utc } from "../../support/axes.js";
import { gapBetween } from "../../support/boxes.js";

afterEach(() => vi.restoreAllMocks());

const measureText = (text: string) => 6 * text.length;
const y = scaleLinear([0, 100], [200, 0]);
const values = [0, 50, 100];
const left = { orient: "left", values, measureText } as const;

describe.each([
  ["without fit", plain],
  ["with fit", fitted],
])("%s", (_, layOut) => {
  test.each(["left", "right"] as const)(
    "on the %s, labels sit on lines that run on beneath them, in one column",
    (orient) => {
      const { labels, grid, thickness } = layOut(y, {
        ...left,
        orient,
        grid: true,
        labelOnGrid: true,
        labelUnit: "%",
      });
      labels.forEach(({ bounds }, i) => {
        const { x, x2, y } = grid[i];
        expect(y - bounds.y2).toBeGreaterThan(0);
        expect(y - bounds.y2).toBeLessThan(4);
        expect(Math.min(x, x2)).toBeLessThanOrEqual(bounds.x1);
        expect(Math.max(x, x2)).toBeGreaterThanOrEqual(bounds.x2);
        expect(Math.abs(x2 - x)).toBe(400 + thickness);
      });
      const [{ x2: end }] = labels.map(({ bounds }) => bounds);
      expect(labels.map(({ bounds }) => bounds.x2 - end)).toEqual([0, 0, 6]);
    },
  );

  test.each(["left", "right", "top", "bottom"] as const)(
    "on the %s, the unit is written once, and the digits stay lined up and outside the plot",
    (orient) => {
      const [bare, { labels }] = [undefined, " km"].map((labelUnit) =>
        layOut(y, { ...left, orient, labelUnit }),
      );
      const moves = labels.map(
        ({ bounds, datum }) =>
          bounds.x1 - bare.labels.find((label) => label.datum.value === datum.value)!.bounds.x1,
      );
      expect(texts({ labels }).sort()).toEqual(["0", "100 km", "50"]);
      expect(moves).toEqual(Array(3).fill(orient === "left" ? -18 : 0));
    },
  );

  test.each([
    ["a badge", { markers: [{ value: 100, badge: true }] }],
    ["`labelBound`", { labelBound: true }],
  ])("the unit passes on if %s hides its label", (_, props) =>
    expect(texts(layOut(y, { ...left, labelUnit: "%", ...props }))).toContain("50%"),
  );

  test("the editorial theme abbreviates large numbers only, and stresses zero", () => {
    const theme = editorialTheme;
    const layout = layOut(scaleLinear([0, 1e8], [200, 0]), { orient: "left", theme, tickCount: 2 });
    expect(texts(layout).sort()).toEqual(["0", "100M", "50M"]);
    expect(
      layout.grid.filter(({ style }) => !style.strokeOpacity).map(({ datum }) => datum.value),
    ).toEqual([0]);
    for (const scale of [
      scaleLinear([0, 0.5], [0, 600]),
      scaleLinear([1990, 2020], [0, 600]),
      utc("2023-03-01", "2025-01-01"),
      scaleBand([1e6, 2e6], [0, 600]),
    ])
      expect(texts(layOut(scale, { theme }))).toEqual(texts(layOut(scale, { labelFontSize: 12 })));
  });

  test("the scientific theme has inward and minor ticks, with labels outside, and takes categories", () => {
    const { ticks, minorTicks, labels } = layOut(y, { theme: scientificTheme });
    expect([ticks[0].y2, minorTicks[0].y2]).toEqual([-5, -3]);
    expect(labels[0].bounds.y1).toBeGreaterThan(0);
    expect(texts(layOut(scalePoint(["a", "b"], [0, 99]), { theme: scientificTheme }))).toEqual([
      "a",
      "b",
    ]);
  });
});

test("only a line with a label runs on, so none strikes a label out", () => {
  const layout = plain(scaleLog([1, 1e4], [200, 0]), {
    orient: "left",
    grid: true,
    labelOnGrid: true,
  });
  expect(layout.grid.length).toBeGreaterThan(layout.labels.length);
  expect(layout.grid.filter(({ x }) => x < 0)).toHaveLength(layout.labels.length);
});

test("a nested and a sibling Grid run on as the axis's own does", () => {
  const pathOf = (props, sibling?) =>
    render(
      <AxisFrame width={300} height={200} scales={{ y }}>
        <Axis scale={y} orient="left" labelOnGrid {...props} />
        {sibling}
      </AxisFrame>,
    )
      .container.querySelector("[data-part=grid] path")!
      .getAttribute("d");
  const own = pathOf({ grid: true });
  expect(own).toMatch(/^M-\d/);
  expect([pathOf({ children: <Grid /> }), pathOf({}, <Grid scale={y} />)]).toEqual([own, own]);
});

describe("in a frame", () => {
  const frame = (options, axis?) =>
    layoutFrame({
      width: 300,
      height: 200,
      scales: { y },
      axes: [{ scale: "y", orient: "left", labelOnGrid: true, ...axis }],
      ...options,
    });
  const topLabel = ({ labels }) => labels.find(({ datum }) => datum.value === 100).bounds;

  test("the top label has room above its line, or else hangs below it", () => {
    const { margin, layouts } = frame({});
    expect(topLabel(layouts[0]).y2).toBeLessThan(0);
    expect(margin.top).toBeGreaterThan(-topLabel(layouts[0]).y1);
    expect(topLabel(frame({ margin: { top: 4 } }).layouts[0]).y1).toBeGreaterThan(0);
  });

  test("a level title with no room above the plot stands inside it, clear of the unit", () => {
    const options = { theme: editorialTheme, margin: { top: 4 } };
    const [layout] = frame(options, { title: "Share", labelUnit: " per cent" }).layouts;
    expect(layout.title[0].bounds.y1).toBeGreaterThan(0);
    expect(gapBetween(layout.title[0].bounds, topLabel(layout))).toBeGreaterThan(0);
  });

  test.each([120, 200, 800])(
    "in %i px, a label is much nearer to its own line than to the next",
    (height) => {
      const [{ labels, grid }] = frame({ height }, { grid: true, nice: true }).layouts;
      const [{ y1, y2 }] = labels.map(({ bounds }) => bounds);
      expect(Math.abs(grid[1].y - grid[0].y)).toBeGreaterThan(2 * (y2 - y1));
      expect(labels.length).toBeLessThan(10);
    },
  );

  test("a level title clears the top label", () => {
    const [layout] = frame({ theme: minimalTheme }, { title: "Share" }).layouts;
    expect(gapBetween(layout.title[0].bounds, topLabel(layout))).toBeGreaterThan(0);
  });
});

test.each([
  [y, { labelOnGrid: true }, "`labelOnGrid`"],
  [scaleBand(["a"], [0, 99]), { labelUnit: "%" }, "`labelUnit`"],
])("a prop with no meaning changes nothing, and warns (%#)", (scale, props, name) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(plain(scale, props).labels).toEqual(plain(scale).labels);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(name));
});

test.each([editorialTheme, scientificTheme])("a theme needs no feature (%#)", (theme) => {
  const props = {
    scale: y,
    orient: "left",
    width: 99,
    title: "Share",
    labelUnit: "%",
    theme,
  } as const;
  const { Axis: Plain } = createAxes({});
  expect(renderToStaticMarkup(<Plain {...props} />)).toBe(
    renderToStaticMarkup(<Axis {...props} />),
  );
});

test("screen readers hear the unit", () => {
  expect(plain(y, { labelUnit: "%" }).description).toContain("from 0 to 100%");
});

test("under `editorialTheme`, a ramp's labels stay level with their colours", () => {
  const ramp = scaleRamp(scaleLinear([0, 100], ["white", "red"])).range([200, 0]);
  const [, { bounds }] = plain(ramp, { ...left, theme: editorialTheme }).labels;
  expect(Math.abs((bounds.y1 + bounds.y2) / 2 - 100)).toBeLessThan(2);
});

test("an axis in other units has the theme's grid only if it is alone on its scale", () => {
  const convert = { to: (c) => c * 1.8 + 32, from: (f) => (f - 32) / 1.8 };
  const linesOf = (...others) => {
    const axes = [{ scale: "y", orient: "right", convert }, ...others];
    const [{ grid, ticks }] = layoutFrame({ theme: editorialTheme, scales: { y }, axes }).layouts;
    return { grid: grid.length > 0, ticks: ticks.length > 0 };
  };
  expect(linesOf()).toEqual({ grid: true, ticks: false });
  expect(linesOf({ scale: "y", orient: "left" })).toEqual({ grid: false, ticks: true });
});
