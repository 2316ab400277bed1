import { render } from "@testing-library/react";
import * as d3 from "d3-scale";
import fc from "fast-check";
import * as vega from "vega";
import * as themes from "vega-themes";
import { expect, test } from "vitest";
import { Axis, type AxisProps, type AxisScale } from "axiskit";
import { paintedLines, paintedTexts } from "./painted.js";

const PAD = 200;
const FRUIT = ["Apple", "Blood orange", "Cherry", "Damson plum", "Elderberry", "Fig"];
const one = fc.constantFrom;

const SCALES = [
  {
    type: "linear",
    domain: [-35, 120],
    props: {
      tickCount: one(3, 25),
      tickMinStep: one(30),
      format: one("s", "$,.1f", "%"),
      values: one([100, 0, 12.5, 400]),
    },
  },
  { type: "log", domain: [0.1, 5000], props: { tickCount: one(3, 25), format: one("s", "e") } },
  { type: "sqrt", domain: [4e6, 0], props: { format: one("~s") } },
  { type: "symlog", domain: [-50, 500], props: {} },
  {
    type: "time",
    domain: [Date.UTC(2021, 1, 9), Date.UTC(2021, 10, 20)],
    props: {
      tickCount: one<unknown>(4, "month", { interval: "week", step: 3 }),
      format: one<unknown>("%b %e", { month: "%b", quarter: "Q%q" }),
    },
  },
  {
    type: "utc",
    domain: [Date.UTC(2021, 6, 27), Date.UTC(2021, 7, 3)],
    props: {
      tickCount: one<unknown>(20, { interval: "day", step: 2 }, { interval: "hours", step: 18 }),
    },
  },
  {
    type: "band",
    domain: FRUIT,
    props: {
      bandPosition: one(0.3, 1),
      tickBand: one("center", "extent"),
      tickExtra: one(true),
      values: one(["Fig", "Apple"]),
    },
  },
  { type: "point", domain: FRUIT, props: {} },
];

const prefixed = (prefixes: string[], props: Record<string, fc.Arbitrary<unknown>>) =>
  Object.fromEntries(
    prefixes.flatMap((prefix) =>
      Object.entries(props).map(([name, value]) => [prefix + name, value]),
    ),
  );

const pixels = fc.integer({ min: -10, max: 40 });
const PROPS = {
  ...prefixed(["domain", "tick", "grid"], {
    Cap: one("round", "square"),
    Color: one("teal"),
    Dash: one([3, 1]),
    DashOffset: one(1),
    Opacity: one(0.5),
    Width: one(0.5, 4),
  }),
  ...prefixed(["label", "title"], {
    Align: one("left", "center", "right"),
    Angle: one(-60, 20, 90),
    Baseline: one("alphabetic", "top", "middle", "bottom", "line-top", "line-bottom"),
    Color: one("navy"),
    Font: one("serif"),
    FontSize: one(7, 16),
    FontStyle: one("italic"),
    FontWeight: one("bold", "normal"),
    Limit: one(25, 50),
    LineHeight: one(22),
    Opacity: one(0.7),
  }),
  ...prefixed([""], {
    domain: one(false),
    ticks: one(false),
    labels: one(false),
    tickRound: one(false),
    labelFlush: one<unknown>(true, 25),
    labelOverlap: one<unknown>(true, "greedy"),
  }),
  ...Object.fromEntries(
    "labelFlushOffset labelOffset labelPadding labelSeparation offset position tickOffset tickSize titlePadding titleX titleY translate"
      .split(" ")
      .map((name) => [name, pixels]),
  ),
  minExtent: one(50),
  maxExtent: one(10),
  titleAnchor: one("start", "end"),
  title: one(["Two", "lines"]),
  encode: one<unknown>(
    {
      labels: {
        update: {
          text: { signal: "[datum.label, 'unit']" },
          fill: [{ test: "datum.index > 0.5", value: "red" }, { value: "blue" }],
        },
      },
    },
    {
      ticks: { enter: { strokeWidth: { field: "index", offset: 3 } } },
      title: { update: { dx: { signal: "width / 10" } } },
    },
  ),
};

/** Sets one prop in `rarity` + 1. */
const some = (props: Record<string, fc.Arbitrary<unknown>>, rarity: number) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(props).map(([name, value]) => [
          name,
          fc.oneof({ weight: rarity, arbitrary: one(undefined) }, value),
        ]),
      ),
    )
    .map((chosen) => JSON.parse(JSON.stringify(chosen)));

const anyCase = one(...SCALES).chain(({ props, ...scale }) =>
  fc.record({
    scale: one(scale),
    axis: fc
      .tuple(some(PROPS, 5), some(props as Record<string, fc.Arbitrary<unknown>>, 1))
      .map(([a, b]) => ({ title: "Harvest", grid: true, ...a, ...b })),
    orient: one("bottom", "top", "left", "right"),
    width: one(150, 420),
    height: one(110, 300),
    theme: fc.option(
      one(...(Object.keys(themes).filter((name) => name !== "version") as "dark"[])),
      { freq: 2 },
    ),
  }),
);

test("the same props paint what Vega paints", async () => {
  for (const sample of fc.sample(anyCase, { seed: 1, numRuns: 300, unbiased: true })) {
    const { scale, axis, orient, width, height } = sample;
    const range = orient === "top" || orient === "bottom" ? [0, width] : [height, 0];
    const theme = sample.theme ? themes[sample.theme] : undefined;
    const host = document.body.appendChild(document.createElement("div"));
    const spec = {
      width,
      height,
      padding: PAD,
      autosize: "none",
      scales: [{ name: "s", zero: false, range, ...scale }],
      axes: [{ scale: "s", orient, ...axis }],
    };
    (
      await new vega.View(vega.parse(structuredClone(spec) as vega.Spec, theme as vega.Config), {
        renderer: "svg",
        container: host,
        logLevel: vega.None,
      }).runAsync()
    ).finalize();

    const build = (
      d3 as unknown as Record<string, (domain: unknown[], range: number[]) => AxisScale>
    )[`scale${scale.type[0].toUpperCase()}${scale.type.slice(1)}`];
    const ours = render(
      <svg width={width + 2 * PAD} height={height + 2 * PAD}>
        <Axis
          {...(axis as AxisProps)}
          transform={`translate(${PAD},${PAD})`}
          scale={build(scale.domain, range)}
          orient={orient}
          width={width}
          height={height}
          theme={theme}
        />
      </svg>,
    );

    for (const [part, role] of Object.entries({
      domain: "domain",
      ticks: "tick",
      grid: "grid",
      labels: "label",
      title: "title",
    })) {
      const read = /labels|title/.test(part) ? paintedTexts : paintedLines;
      const [wanted, drawn] = [
        read(host, `.role-axis-${role}`),
        read(ours.container, `[data-part=${part}]`),
      ];
      // Vega labels the extra tick too, if an encoding gives it text.
      const near = wanted
        .filter(({ look }) => scale.domain !== FRUIT || !look.startsWith("unit;"))
        .map(({ look, points }) => ({
          look,
          points: points.map((point) => expect.closeTo(point, read === paintedTexts ? 0 : 1)),
        }));
      expect(drawn, `${part} of ${JSON.stringify(sample)}`).toEqual(near);
    }
    ours.unmount();
    host.remove();
  }
});
