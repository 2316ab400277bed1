import { range } from "d3-array";
import {
  scaleDiverging,
  scaleLinear,
  scaleOrdinal,
  scaleQuantile,
  scaleQuantize,
  scaleSequential,
  scaleSequentialLog,
  scaleThreshold,
  scaleUtc,
} from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import {
  Axis,
  AxisError,
  AxisFrame,
  minimalTheme,
  scaleRamp,
  type AxisScale,
  type RampScale,
} from "axiskit";
import {
  Svg,
  draw,
  drawFrame,
  fitted,
  layoutFrame,
  plain,
  shownTexts,
  texts,
} from "../../support/axes.js";

const SIDES = ["top", "bottom", "left", "right"] as const;
const COLORS = ["red", "green", "blue", "gold"];
const heat = scaleSequential([0, 100], ["white", "red"]);
const rampOf = (colors: AxisScale) => scaleRamp(colors).range([0, 400]);

const blocksOf = (scale: AxisScale) =>
  [
    ...draw(<Axis scale={scale} orient="bottom" />).container.querySelectorAll(
      "[data-part=ramp] rect",
    ),
  ].map((rect) => `${rect.getAttribute("fill")} ${Math.round(+rect.getAttribute("width")!)}`);

describe("a continuous ramp", () => {
  test("is a position scale that stretches values as the colour scale does", () => {
    const colors = scaleSequentialLog([1, 1e4], ["white", "red"]);
    const ramp = rampOf(colors);
    expect([ramp(100), ramp.copy().domain([1, 100])(10), ramp.domain()]).toEqual([
      200,
      200,
      [1, 1e4],
    ]);
    expect(ramp.invert(100)).toBeCloseTo(10);
    expect(colors(1e4)).toBe("rgb(255, 0, 0)");
  });

  test("of dates is a time axis", () => {
    const colors = scaleUtc([new Date("2020"), new Date("2023")], ["white", "red"]);
    const year: Date = scaleRamp(colors).invert(0);
    expect(year).toEqual(new Date("2020"));
    expect(texts(fitted(scaleRamp(colors).range([0, 200])))).toEqual([
      "2020",
      "2021",
      "2022",
      "2023",
    ]);
  });

  test("has no more stops than it needs", () => {
    const { container } = draw(<Axis scale={rampOf(heat)} orient="bottom" />);
    expect(container.querySelectorAll("stop")).toHaveLength(2);
  });

  test("has an id of its own on a page, and among documents from a server", () => {
    const axis = (colors: AxisScale) => <Axis scale={rampOf(colors)} orient="bottom" />;
    const { container } = draw(
      <>
        {axis(heat)}
        {axis(heat)}
      </>,
    );
    const [first, second] = container.querySelectorAll("linearGradient");
    expect(first.id).not.toBe(second.id);

    const ids = [heat, heat.copy().range(["white", "blue"])].map((colors) => {
      const markup = renderToStaticMarkup(<Svg>{axis(colors)}</Svg>);
      const [, id] = /<linearGradient id="([\w-]+)"/.exec(markup)!;
      expect(markup).toContain(`fill="url(#${id})"`);
      return id;
    });
    expect(ids[0]).not.toBe(ids[1]);
  });

  test("is painted again when only its colours change", () => {
    const through = (color: string) => ({
      c: scaleRamp(scaleLinear([0, 1, 2], ["red", color, "blue"])),
    });
    const { container, update } = drawFrame({
      scales: through("white"),
      axes: [{ scale: "c", orient: "top" }],
    });
    update({ scales: through("black") });
    expect(container.innerHTML).toContain('stop-color="rgb(0, 0, 0)"');
  });

  test("`nice` widens it", () => {
    const { plot } = drawFrame({
      scales: { c: scaleRamp(heat.copy().domain([3, 97])) },
      axes: [{ scale: "c", orient: "bottom", nice: true }],
    });
    expect((plot().scales.c as RampScale).domain()).toEqual([0, 100]);
  });
});

describe("a stepped ramp", () => {
  const threshold = scaleThreshold([1, 99.96, 1000], COLORS);

  test.each([
    ["threshold", threshold, "1; 99.96; 1,000"],
    ["quantize", scaleQuantize([0, 0.5], COLORS), "0; 0.125; 0.25; 0.375; 0.5"],
    ["quantile", scaleQuantile([1, 2, 4, 80, 1600], COLORS), "1; 2; 4; 80; 1,600"],
  ])("of a %s scale has equal blocks, labelled at their edges", (_, colors, labels) => {
    expect(blocksOf(rampOf(colors))).toEqual(COLORS.map((color) => `${color} 100`));
    for (const fit of [false, true])
      expect(texts(plain(rampOf(colors), { fit })).join("; ")).toBe(labels);
  });

  test("rounds an edge only so far that no datum changes its class", () => {
    expect(texts(fitted(rampOf(scaleQuantize([0, 100], COLORS.slice(1)))))).toEqual([
      "0",
      "33.3",
      "66.7",
      "100",
    ]);
    const data = [0, 50.12341, 50.12349, 50.12361, 50.1237, 100];
    const colors = scaleQuantile(data, ["red", "blue"]);
    const edge = +texts(fitted(rampOf(colors)))[1];
    expect(data.map((value) => (value < edge ? "red" : "blue"))).toEqual(data.map(colors));
  });

  test("abbreviates large round edges, and gives a tiny one an exponent", () => {
    const labels = (edges: number[]) =>
      texts(fitted(rampOf(scaleThreshold(edges, COLORS)))).join(" ");
    expect(
      [
        [1e3, 1e5, 2.5e6],
        [1e-9, 0.05, 3],
        [1990, 2000, 2010],
      ].map(labels),
    ).toEqual(["1k 100k 2.5M", "1e-9 0.05 3", "1990 2000 2010"]);
  });

  test("leaves out the classes that ties have emptied", () => {
    expect(blocksOf(rampOf(scaleQuantile([0, 0, 0, 5, 9], COLORS)))).toEqual([
      "blue 200",
      "gold 200",
    ]);
    expect(blocksOf(rampOf(scaleQuantile([7, 7], COLORS)))).toEqual(["gold 400"]);
  });

  test("takes a locale, and says its classes", () => {
    expect(texts(fitted(rampOf(threshold), { locale: "de" }))).toEqual(["1", "99,96", "1.000"]);
    expect(plain(rampOf(threshold), { title: "Rain" }).description).toBe(
      "Rain. Colour, 4 classes. Edges: 1, 99.96, and 1,000",
    );
    expect(
      plain(rampOf(threshold), { description: ({ values }) => values.join("–") }).description,
    ).toBe("1–1,000");
  });

  test("zooms in the space of its blocks", () => {
    const ramp = rampOf(threshold);
    const zoomed = ramp.copy().domain([150, 350].map(ramp.invert));
    expect(blocksOf(zoomed)).toEqual(["green 100", "blue 200", "gold 100"]);
    expect(texts(fitted(zoomed))).toEqual(["99.96", "1,000"]);
  });

  test("keeps its blocks under `nice`, and every tick where labels thin", () => {
    const colors = scaleQuantize(
      [0.3, 9.1],
      range(20).map((i) => `hsl(${18 * i} 50% 50%)`),
    );
    const { container, plot } = drawFrame({
      width: 200,
      scales: { c: scaleRamp(colors) },
      axes: [{ scale: "c", orient: "bottom", nice: true }],
    });
    expect((plot().scales.c as RampScale).domain()).toEqual([0.3, 9.1]);
    expect(shownTexts(container).length).toBeLessThan(10);
    expect(fitted(scaleRamp(colors).range([0, 200])).ticks).toHaveLength(21);
  });
});

describe("a ramp in a frame", () => {
  test.each(SIDES)("counts its thickness in the %s margin, whatever the other props", (orient) => {
    for (const props of [
      {},
      { offset: 3, tickSize: 9, labelPadding: 0 },
      { ticks: false, labels: false },
    ]) {
      const marginAt = (thickness: number) =>
        drawFrame({
          scales: { c: scaleRamp(heat, { thickness }) },
          axes: [{ scale: "c", orient, title: "Heat", ...props }],
        }).plot().margin[orient];
      expect(marginAt(30) - marginAt(10)).toBe(20);
    }
  });

  test.each([
    ["start", [100, 0]],
    ["middle", [180, 80]],
    ["end", [260, 160]],
  ] as const)("may be shorter than the plot, at its %s", (align, pixels) => {
    const { plot } = drawFrame({
      margin: { top: 20, bottom: 20 },
      scales: { c: scaleRamp(heat, { length: 100, align }) },
      axes: [{ scale: "c", orient: "right" }],
    });
    expect((plot().scales.c as RampScale).range()).toEqual(pixels);
  });

  test("takes no grid from a theme", () => {
    const { container } = drawFrame({
      theme: minimalTheme,
      scales: { c: scaleRamp(heat) },
      axes: [{ scale: "c", orient: "left" }],
    });
    expect(container.querySelector("[data-part=grid]")).toBeNull();
  });

  test.each([
    scaleQuantile([], COLORS),
    scaleQuantize([NaN, NaN], COLORS),
    scaleThreshold([], COLORS),
    scaleSequential([NaN, NaN], COLORS),
    scaleSequential([5, 5], COLORS),
    scaleLinear([], COLORS),
  ])("draws empty data without NaN (%#)", (colors) => {
    for (const width of [0, 300]) {
      const markup = renderToStaticMarkup(
        <AxisFrame
          width={width}
          scales={{ c: scaleRamp(colors) }}
          axes={[{ scale: "c", orient: "bottom", nice: true }]}
        />,
      );
      expect(markup).toContain('data-part="ramp"');
      expect(markup).not.toMatch(/NaN|undefined|Infinity/);
    }
  });
});

test("a ramp of categories, or of a size that is none, is a mistake", () => {
  expect(() => scaleRamp(scaleOrdinal(["a"], COLORS))).toThrow(AxisError);
  expect(() => scaleRamp(heat, { thickness: -1 })).toThrow(/`thickness`/);
  expect(() => scaleRamp(heat, { align: "top" as never })).toThrow(/start, middle, end/);
});

describe("a marker on a ramp", () => {
  const marked = (orient: (typeof SIDES)[number], markers: object[], colors: AxisScale = heat) =>
    draw(
      <Axis
        scale={rampOf(colors)}
        orient={orient}
        width={400}
        height={400}
        fit
        markers={markers as never}
      />,
    ).container;

  test.each(SIDES)("on the %s crosses the ramp, and not the plot", (orient) => {
    const root = marked(orient, [{ value: 20, to: 40 }, { value: 60 }]);
    const [place, size] =
      orient === "top" || orient === "bottom" ? ["y", "height"] : ["x", "width"];
    const [ramp, band] = ["ramp", "markers"].map((part) =>
      root.querySelector(`[data-part=${part}] rect`)!,
    );
    for (const name of [place, size]) expect(band.getAttribute(name)).toBe(ramp.getAttribute(name));
    expect(band.getAttribute("fill")).toBe("none");
  });

  test("has its label in its badge", () => {
    const root = marked("bottom", [
      { value: 20, label: "Mean" },
      { value: 70, label: "Goal", badge: true },
    ]);
    const written = [...root.querySelectorAll("[data-part=markers] rect + text")];
    expect(written.map((text) => text.textContent)).toEqual(["Mean", "Goal: 70"]);
  });

  test("is spoken on a stepped ramp too", () => {
    const root = marked("bottom", [{ value: 20, label: "Mean" }], scaleQuantize([0, 100], COLORS));
    expect(root.querySelector("[data-axis]")!.getAttribute("aria-label")).toMatch(
      /Markers: Mean at 20$/,
    );
  });
});

test("a scale that gives numbers has no ramp", () => {
  expect(() => scaleRamp(scaleLinear().domain([0, 100]))).toThrow(/gives numbers/);
});

describe("a lopsided diverging scale", () => {
  const rampOf = (domain: number[], length = 200) =>
    scaleRamp(scaleDiverging(domain, ["blue", "white", "red"])).range([0, length]);

  test("gives each side half of the ramp", () => {
    const ramp = rampOf([-0.02, 0, 8]);
    expect([-0.02, -0.01, 0, 4, 8].map(ramp)).toEqual([0, 50, 100, 150, 200]);
    expect([50, 150].map(ramp.copy().invert)).toEqual([-0.01, 4]);
    expect(ramp.copy().domain([0, 8])(4)).toBe(100);
  });

  test.each([true, false])("has labels on both sides (fit: %s)", (fit) => {
    for (const length of [100, 200, 500]) {
      const labels = texts(plain(rampOf([-0.02, 0, 8], length), { fit }));
      expect([labels[0], labels.includes("0"), Number(labels.at(-1)) > 0]).toEqual([
        "−0.02",
        true,
        true,
      ]);
    }
  });

  test("is widened side by side", () => {
    const { layouts } = layoutFrame({
      width: 300,
      height: 200,
      scales: { ramp: rampOf([-0.017, 0, 7.3]) },
      axes: [{ scale: "ramp", orient: "right", nice: true }],
    });
    const labels = texts(layouts[0]);
    expect([labels[0], labels.at(-1)]).toEqual(["−0.02", "10"]);
  });

  test("draws where its sides are too small to divide by", () =>
    expect(plain(rampOf([0, 2e-312, 1e-310])).description).toContain("Colour, linear"));

  test("stays even while both sides can be read", () => expect(rampOf([-2, 0, 8])(0)).toBe(40));
});
