import { scaleBand, scaleLinear } from "d3-scale";
import { expect, test } from "vitest";
import { Axis, Grid, AxisThemeProvider, minimalTheme } from "axiskit";
import { draw, plain, texts } from "../../support/axes.js";

const scale = scaleLinear([0, 2000], [0, 400]);
const attribute = (root: Element, part: string, name: string) =>
  root.querySelector(`[data-part=${part}]`)?.getAttribute(name);

test("sections cascade from all axes to direction, side and band", () => {
  const theme = {
    axis: { tickColor: "a" },
    axisX: { tickColor: "b" },
    axisBottom: { tickColor: "c" },
    axisBand: { tickColor: "d" },
  };
  const colours = [
    plain(scale, { theme, orient: "left" }),
    plain(scale, { theme, orient: "top" }),
    plain(scale, { theme }),
    plain(scaleBand(["x"], [0, 9]), { theme }),
  ];
  expect(colours.map(({ ticks }) => ticks[0].style.stroke)).toEqual(["a", "b", "c", "d"]);
});

test("providers merge, then come the theme prop, the props and encode", () => {
  const all = (colour: string) => ({
    domainColor: colour,
    tickColor: colour,
    gridColor: colour,
    labelColor: colour,
    titleColor: colour,
  });
  const { container } = draw(
    <AxisThemeProvider theme={{ axis: all("outer"), style: { "guide-label": { font: "serif" } } }}>
      <AxisThemeProvider
        theme={{
          axis: { ...all("inner"), domainColor: undefined },
          style: { "guide-label": { fontSize: 14 } },
        }}
      >
        <Axis
          scale={scale}
          orient="left"
          width={9}
          grid
          title="T"
          theme={{ axis: { gridColor: "var(--theme)", labelColor: "theme" } }}
          labelColor="prop"
          titleColor="prop"
          encode={{ title: { update: { fill: "encode" } } }}
        />
      </AxisThemeProvider>
    </AxisThemeProvider>,
  );
  expect(["domain", "ticks", "grid"].map((part) => attribute(container, part, "stroke"))).toEqual([
    "outer",
    "inner",
    "var(--theme)",
  ]);
  expect(["labels", "title"].map((part) => attribute(container, part, "fill"))).toEqual([
    "prop",
    "encode",
  ]);
  expect(["font-family", "font-size"].map((name) => attribute(container, "labels", name))).toEqual([
    "serif",
    "14",
  ]);
});

test("a theme saved as JSON sets our own props and takes references", () => {
  const theme = JSON.parse(
    '{ "locale": "de-DE", "axis": { "minorTicks": 2, "tickCount": { "signal": "width / 200" } } }',
  );
  const layout = plain(scale, { theme });
  expect(texts(layout)).toEqual(["0", "1.000", "2.000"]);
  expect(layout.minorTicks).toHaveLength(2);
});

test("a nested part's theme adds to that of its axis", () => {
  const { container } = draw(
    <Axis
      scale={scaleLinear([0, 100], [0, 100])}
      orient="bottom"
      height={50}
      theme={{ axis: { tickCount: 2 } }}
    >
      <Grid theme={{ axis: { gridColor: "red" } }} />
    </Axis>,
  );
  expect(attribute(container, "grid", "stroke")).toBe("red");
  expect(container.querySelector("[data-part=grid] path")?.getAttribute("d")).toBe(
    "M0,0V-50M50,0V-50M100,0V-50",
  );
});

test.each([
  [{}, "currentColor", 0.1],
  [{ gridOpacity: 0.5 }, "currentColor", 0.5],
  [{ gridColor: "black" }, "black", undefined],
])("under minimalTheme, a grid with %j is %s at %s", (props, stroke, strokeOpacity) => {
  const [{ style }] = plain(scale, { theme: minimalTheme, grid: true, ...props }).grid;
  expect([style.stroke, style.strokeOpacity]).toEqual([stroke, strokeOpacity]);
});

test("under minimalTheme, minor grid lines are fainter than the others", () => {
  const { grid, minorGrid } = plain(scale, { theme: minimalTheme, grid: true, minorGrid: true });
  expect(minorGrid[0].style.strokeOpacity).toBeLessThan(Number(grid[0].style.strokeOpacity));
});
