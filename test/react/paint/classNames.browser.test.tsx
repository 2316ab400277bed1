import { act, render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleSequential, scaleUtc } from "d3-scale";
import type { CSSProperties, ReactNode } from "react";
import { describe, expect, test } from "vitest";
import {
  Axis,
  AxisBrush,
  AxisFrame,
  AxisPointer,
  AxisThemeProvider,
  AxisTitle,
  AxisZoom,
  editorialTheme,
  EndLabels,
  formatFactor,
  Grid,
  minimalTheme,
  PolarAxis,
  PolarFrame,
  scaleRamp,
  TimeTiers,
  type AxisTheme,
} from "axiskit";
import { clippedTexts, overlappingTexts, readTexts } from "../../support/ink.js";

const CSS = `
  .fill { fill: red } .stroke { stroke: red } .color { color: red }
  .dashed { stroke-dasharray: 2 } .solid { stroke-opacity: 1 } .large { font: 700 20px monospace }`;
const RED = [255, 0, 0, 1];

const x = scaleBand(["Illinois", "Mississippi", "Wyoming", "West Virginia"], [0, 1]);
const y = scaleLinear().domain([-2e9, 8e9]);
const time = scaleUtc().domain([new Date("2024-01-01"), new Date("2024-09-01")]);

async function show(element: ReactNode, page: CSSProperties = {}) {
  const { container } = render(
    <div style={{ color: "#000", ...page }}>
      <style>{CSS}</style>
      {element}
    </div>,
  );
  await act(() => new Promise(requestAnimationFrame));
  return container;
}

const frame = (children: ReactNode, theme?: AxisTheme) => (
  <AxisFrame width={480} height={320} scales={{ x, y, time }} theme={theme}>
    {children}
  </AxisFrame>
);

/** The red, green and blue that an element is painted in, and the opacity with all its factors. */
function paintOf(element: Element, paint: "fill" | "stroke") {
  const style = getComputedStyle(element);
  const context = document.createElement("canvas").getContext("2d")!;
  context.fillStyle = style[paint];
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, (alpha / 255) * Number(style[`${paint}Opacity`])];
}

const all = (container: Element, part: string, tag: string) => {
  const found = [...container.querySelectorAll(`[data-part=${part}] ${tag}`)];
  expect(found).not.toEqual([]);
  return found;
};

function faults(container: Element) {
  const svg = container.querySelector("svg")!;
  const texts = readTexts(svg);
  return [...overlappingTexts(texts), ...clippedTexts(texts, svg.clientWidth, svg.clientHeight)];
}

test("the classes of providers, sections, an axis and a nested part add up", async () => {
  const container = await show(
    <AxisThemeProvider theme={{ classNames: { grid: "a" }, axis: { classNames: { grid: "b" } } }}>
      {frame(
        <Axis scale={y} orient="left" minorTicks classNames={{ grid: "e", minorTicks: "m" }}>
          <Grid classNames={{ grid: "f" }} className="g" />
        </Axis>,
        { axis: { classNames: { grid: "c", labels: "l" } }, axisY: { classNames: { grid: "d" } } },
      )}
    </AxisThemeProvider>,
  );
  const classOf = (part: string) =>
    container.querySelector(`[data-part=${part}]`)!.getAttribute("class");
  expect(["grid", "labels", "minor-ticks", "ticks"].map(classOf)).toEqual([
    "a b c d e f g",
    "l",
    "m",
    null,
  ]);
});

test("every part takes its class", async () => {
  const parts = [
    ..."labels title groups factor domain ticks minor-ticks grid minor-grid".split(" "),
    ..."markers tier end-labels ramp pointer brush zoom".split(" "),
  ];
  const theme = { classNames: Object.fromEntries(parts.map((part) => [part, `my-${part}`])) };
  const ramp = scaleRamp(scaleSequential([0, 1], ["white", "red"]));
  const container = await show(
    <AxisThemeProvider theme={theme}>
      {frame(
        <>
          <Axis scale={x} orient="bottom" title="State" groups={[(name) => name[0]]} />
          <Axis
            scale={y}
            orient="left"
            grid
            minorGrid
            minorTicks
            markers={[{ value: 0 }]}
            format={formatFactor()}
          />
          <TimeTiers scale={time} orient="top" />
          <EndLabels scale={y} items={[{ value: 0, text: "Zero" }]} />
          <AxisPointer scale={y} />
          <AxisBrush scale={time} />
          <AxisZoom scale={y} onDomainChange={() => {}} />
        </>,
      )}
      <svg>
        <Axis scale={ramp.range([0, 100])} orient="bottom" />
      </svg>
      <PolarFrame width={200} height={200} scales={{ x, y }}>
        <PolarAxis scale={x} orient="angle" grid />
        <PolarAxis scale={y} orient="radius" grid />
      </PolarFrame>
    </AxisThemeProvider>,
  );
  for (const part of parts) {
    const groups = [...container.querySelectorAll(`[data-part=${part}], :not(path).my-${part}`)];
    const found = groups.map((g) => `${g.getAttribute("data-part")} ${g.getAttribute("class")}`);
    expect(new Set(found)).toEqual(new Set([`${part} my-${part}`]));
  }
});

describe.each(Object.entries({ none: undefined, minimalTheme, editorialTheme }))(
  "under the theme %s",
  (_, theme) => {
    test.each(["fill", "color"])("a class that sets %s gives text that colour", async (name) => {
      const classNames = { labels: name, title: name, groups: name, markers: name, tier: name };
      const container = await show(
        frame(
          <>
            <Axis
              scale={x}
              orient="bottom"
              title="State"
              groups={[(state) => state[0]]}
              classNames={classNames}
              encode={{ labels: { hover: { fill: "blue" } } }}
            />
            <Axis
              scale={y}
              orient="left"
              markers={[{ value: 0, label: "Zero" }]}
              classNames={classNames}
            />
          </>,
          theme,
        ),
      );
      for (const part of ["labels", "title", "groups", "markers"])
        for (const text of all(container, part, "text")) expect(paintOf(text, "fill")).toEqual(RED);
    });

    test.each([
      ["classNames", <Axis scale={y} orient="left" grid classNames={{ grid: "stroke" }} />],
      ["a style", <Grid scale={y} orient="left" style={{ stroke: "red" }} />],
      [
        "its class, beside minor lines",
        <Grid scale={y} orient="left" minorGrid className="stroke" />,
      ],
    ])("a grid has the colour as given by %s", async (_, grid) => {
      const container = await show(frame(grid, theme));
      for (const path of all(container, "grid", "path"))
        expect(paintOf(path, "stroke")).toEqual(RED);
    });

    test("a grid whose class gives no colour stays as faint as one with no class", async () => {
      const opacityWith = async (grid?: string) => {
        const axis = <Axis scale={y} orient="left" grid classNames={{ grid }} />;
        return paintOf(all(await show(frame(axis, theme)), "grid", "path")[0], "stroke")[3];
      };
      const usual = await opacityWith();
      expect(usual).toBeLessThan(0.14);
      expect(await opacityWith("dashed")).toBeCloseTo(usual, 2);
      expect(await opacityWith("solid")).toBe(1);
    });
  },
);

test("a class that sets `color` gives a faint grid that colour", async () => {
  const container = await show(frame(<Grid scale={y} orient="left" className="color" />));
  expect(paintOf(all(container, "grid", "path")[0], "stroke")).toEqual(RED);
});

test("the axis's own opacity, and the colours of single labels, stay under a class", async () => {
  const container = await show(
    frame(
      <Axis
        scale={y}
        orient="left"
        grid
        gridOpacity={0.5}
        labelColor={({ value }) => (value < 0 ? "blue" : undefined)}
        classNames={{ grid: "stroke", labels: "fill" }}
      />,
    ),
  );
  expect(paintOf(all(container, "grid", "path")[0], "stroke")).toEqual([255, 0, 0, 0.5]);
  const paints = all(container, "labels", "text").map((text) => paintOf(text, "fill"));
  expect([paints[0], paints.at(-1)]).toEqual([[0, 0, 255, 1], RED]);
});

describe("text is measured in the font of its class", () => {
  const large = { labels: "large", title: "large", groups: "large" };
  const markers = [0, 9e8].map((value) => ({
    value,
    label: "A long caption of a line",
    badge: true,
  }));
  const items = [0, 9e7].map((value) => ({ value, text: `Series ${value}` }));

  test.each<[string, ReactNode]>([
    [
      "labels",
      <Axis
        scale={x}
        orient="bottom"
        title="State"
        groups={[(name) => name[0]]}
        classNames={large}
      />,
    ],
    [
      "labels",
      <>
        <Axis scale={y} orient="left" classNames={large} />
        <Axis scale={y} orient="left" />
      </>,
    ],
    [
      "title",
      <Axis scale={y} orient="left" classNames={{ title: "fill" }}>
        <AxisTitle className="large">Farms</AxisTitle>
      </Axis>,
    ],
    [
      "markers",
      <Axis scale={y} orient="left" markers={markers} classNames={{ markers: "large" }} />,
    ],
    [
      "factor",
      <Axis scale={y} orient="left" format={formatFactor()} classNames={{ factor: "large" }} />,
    ],
    ["tier", <TimeTiers scale={time} orient="top" classNames={{ tier: "large" }} />],
    ["end-labels", <EndLabels scale={y} items={items} classNames={{ "end-labels": "large" }} />],
  ])("%s", async (part, axes) => {
    const container = await show(frame(axes));
    expect(getComputedStyle(all(container, part, "text")[0]).fontSize).toBe("20px");
    expect(faults(container)).toEqual([]);
  });
});

test.each([
  ["#a1a1a1", "#fafafa", "dark"],
  ["#737373", "#fafafa", "dark"],
  ["#a1a1a1", "#333", "light"],
  ["#fff", "#000", "dark"],
  ["#333", "#fafafa", "light"],
])(
  "a caption in %s, where the page's text is %s, has a %s halo",
  async (labelColor, color, halo) => {
    const axis = (
      <Axis
        scale={y}
        orient="left"
        labelColor={labelColor}
        markers={[{ value: 0, label: "Zero" }]}
      />
    );
    const [red] = paintOf(all(await show(frame(axis), { color }), "markers", "text")[0], "stroke");
    expect(red < 40 ? "dark" : red === 255 && "light").toBe(halo);
  },
);

test("the space between two lines is in the text, and moves neither", async () => {
  const axis = <Axis scale={x} orient="left" format={() => ["mm mm", "mm mm"]} />;
  const [text] = all(await show(frame(axis)), "labels", "text");
  const [first, second] = [...text.querySelectorAll("tspan")].map((line) => line.getBBox());
  expect(text.textContent).toBe("mm mm mm mm");
  expect([first.x, first.width]).toEqual([second.x, second.width]);
});
