import { readFileSync } from "node:fs";
import { render } from "@testing-library/react";
import { range } from "d3-array";
import {
  scaleBand,
  scaleLinear,
  scaleLog,
  scaleSequential,
  scaleSqrt,
  scaleSymlog,
  scaleThreshold,
} from "d3-scale";
import type { ReactNode } from "react";
import { describe, expect, test } from "vitest";
import {
  Axis,
  AxisBrush,
  AxisFrame,
  AxisPointer,
  AxisThemeProvider,
  AxisTitle,
  AxisZoom,
  EndLabels,
  englishWords,
  PolarAxis,
  PolarFrame,
  scaleBroken,
  scaleRamp,
  TimeTiers,
  type AxisTheme,
} from "axiskit";
import { plain, utc } from "../support/axes.js";
import { warningsDuring, warningsOf } from "../support/warnings.js";

const linear = () => scaleLinear([0, 100], [0, 400]);
const bands = (count: number) => scaleBand(range(count).map(String), [0, 400]);
const nothing = () => {};

const SPOKEN = ["aria-label", "aria-roledescription", "aria-valuetext", "aria-description"];

/** All that a screen reader could be told of some charts, besides their painted text. */
function spokenIn(charts: ReactNode, theme: AxisTheme) {
  const { container } = render(<AxisThemeProvider theme={theme}>{charts}</AxisThemeProvider>);
  return SPOKEN.flatMap((name) =>
    [...container.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name)),
  ).join("\n");
}

const cuts = (count: number) => range(count).map((i) => [10 * i + 5, 10 * i + 8]);
const markers = [
  { value: 5, label: "目標" },
  { value: 10, to: 20 },
  { value: -Infinity, to: 30 },
  { value: 70, to: Infinity },
  { value: -Infinity, to: Infinity },
];
const scales = [
  scaleLog([1, 100], [0, 400]),
  scaleSqrt([0, 100], [0, 400]),
  scaleSymlog([0, 100], [0, 400]),
  scaleLinear([5, 5], [0, 400]),
  utc("2024-03-05T09:00Z", "2024-03-05T15:00Z"),
  bands(0),
  bands(40),
  scaleBroken(linear(), cuts(2)),
  scaleBroken(linear(), cuts(5)),
  scaleRamp(scaleSequential([0, 1], () => "red")).range([0, 400]),
  scaleRamp(scaleThreshold([1, 2], ["red", "tan", "blue"])).range([0, 400]),
];
const long = scaleBand([...range(9), "長".repeat(40), ...range(9, 40)].map(String), [0, 900]);
const day = utc("2024-03-05", "2024-03-06");

/** Something of every kind that speaks. Its own text has no Latin letter. */
const everything = (
  <>
    <svg>
      {scales.map((scale, i) => (
        <Axis key={i} scale={scale} orient="bottom" />
      ))}
      <Axis scale={long} orient="left" labelLimit={50} onItemClick={nothing} />
      <Axis scale={bands(4)} orient="top" groups={[(value) => Number(value) % 2]} />
      <Axis scale={linear()} orient="left" markers={markers} onMarkerClick={nothing} />
      <Axis scale={linear()} orient="right">
        <AxisTitle>
          10<sup>3</sup>
        </AxisTitle>
      </Axis>
      <TimeTiers scale={day} orient="top" tiers={["hour", "day", "week", "isoWeek"]} />
      <TimeTiers scale={day} orient="top" tiers={["month", "quarter", "year"]} />
      <TimeTiers scale={utc("1500-01-01", "2000-01-01")} orient="top" />
      <TimeTiers scale={utc("2024-03-05T09:00:50Z", "2024-03-05T09:01:02Z")} orient="top" />
      <TimeTiers scale={utc("2024-03-05T09:00Z", "2024-03-05T09:06Z")} orient="top" />
      <EndLabels scale={linear()} items={[{ value: 40, label: "東京" }]} />
    </svg>
    <PolarFrame width={300} height={300} scales={{ angle: bands(8), radius: linear() }}>
      <PolarAxis scale="angle" orient="angle" onItemClick={nothing} />
      <PolarAxis scale="radius" orient="radius" />
    </PolarFrame>
    <AxisFrame width={400} height={300} scales={{ x: day, y: linear() }}>
      <Axis scale="x" orient="bottom" />
      <Axis scale="y" orient="left" />
      <AxisPointer scale="x" />
      <AxisPointer scale="y" defaultValue={40} />
      <AxisZoom scale="x" onDomainChange={nothing} />
      <AxisBrush scale="x" />
      <AxisBrush scale="y" defaultValue={[20, 60]} />
    </AxisFrame>
    {[{ x: day }, { x: linear() }, { x: linear(), title: "幅" }].map(({ x, title }, i) => (
      <AxisFrame key={i} width={400} height={300} scales={{ x, y: linear() }}>
        <Axis scale="x" orient="bottom" title={title} />
        <Axis scale="y" orient="left" title="高さ" />
        <AxisPointer scale="x" />
      </AxisFrame>
    ))}
  </>
);

describe("a translation", () => {
  const entries = Object.entries(englishWords).flatMap(([section, english]) =>
    Object.entries(english).map(([key, text]) => ({ section, key, text })),
  );
  /** Each entry becomes its number and its slots, the last first. */
  const words: Record<string, Record<string, string>> = {};
  entries.forEach(({ section, key, text }, i) => {
    (words[section] ??= {})[key] = `【${i}】${(text.match(/{\w+}/g) ?? []).reverse().join("・")}`;
  });

  test("leaves no English, and no slot unfilled", async () => {
    let spoken = "";
    const warnings = await warningsDuring(
      () => (spoken = spokenIn(everything, { locale: "ja-JP", words })),
    );
    expect(spoken.match(/.*[a-z{}].*/gi)).toBeNull();
    expect(warnings.filter((warning) => warning.includes("words"))).toEqual([]);
  });

  test("has no entry that is never said", () => {
    const spoken = spokenIn(everything, { locale: "ja-JP", words });
    const unsaid = entries.filter((_, i) => !spoken.includes(`【${i}】`));
    // What a gesture says after a key is pressed is heard in the tests of gestures.
    expect(unsaid.filter(({ section }) => !/pointer|zoom|brush/.test(section))).toEqual([]);
  });

  test("is plain JSON, and the English table changes nothing", () => {
    const saved = JSON.parse(JSON.stringify(englishWords));
    expect(spokenIn(everything, { words: saved })).toBe(spokenIn(everything, {}));
  });
});

test("themes merge entry by entry, and a missing one is in English", () => {
  const axis = (
    <svg>
      <Axis
        scale={linear()}
        orient="top"
        theme={{ words: { axis: { horizontal: "Waagerecht" } } }}
      />
    </svg>
  );
  expect(spokenIn(axis, { words: { axis: { role: "Achse", horizontal: "Quer" } } })).toBe(
    "Waagerecht, linear scale from 0 to 100\nAchse",
  );
});

test("the role is translated under a `description` too", () => {
  const axis = (
    <svg>
      <Axis scale={linear()} orient="top" description="年" />
    </svg>
  );
  expect(spokenIn(axis, { words: { axis: { role: "軸" } } })).toBe("年\n軸");
});

test.each([
  [undefined, "0, 1, and 2"],
  ["en-GB", "0, 1 and 2"],
  ["de-DE", "0, 1 und 2"],
  ["ja-JP", "0、1、2"],
])("a list is joined as %s does", (locale, list) =>
  expect(plain(bands(3), { locale }).description).toBe(`Horizontal, 3 categories: ${list}`),
);

test("the user's text is only text", () =>
  expect(plain(scaleBand(["{count}", "$&"], [0, 400]), { title: "{next}" }).description).toBe(
    "{next}. Horizontal, 2 categories: {count} and $&",
  ));

describe("warnings", () => {
  const warningsFor = (words: unknown) => warningsOf({ theme: { words } });

  test.each([
    [{ axes: {} }, /`theme.words.axes` is unknown.*`axis`/],
    [{ axis: { rang: "" } }, /`theme.words.axis.rang` is unknown.*`range`/],
    [{ axis: { range: "{form}" } }, /unknown slot {form}.*`from`/],
    [{ axis: { role: "{title}" } }, /has no slots/],
    [{ axis: { role: 5 } }, /not a string/],
    [{ axis: "Achse" }, /not an object/],
    ["de", /not an object/],
  ])("%j", async (words, warning) => {
    expect(await warningsFor(words)).toEqual([expect.stringMatching(warning)]);
  });

  test("there are none for the words of what is not drawn", async () =>
    expect(await warningsFor(englishWords)).toEqual([]));
});

test("the manual's translation is whole, with every slot", () => {
  const manual = readFileSync("docs/accessibility.md", "utf8");
  const shapeOf = (words: object) =>
    JSON.stringify(words, (_, entry) =>
      typeof entry === "string" ? `${entry.match(/{\w+}/g)?.sort()}` : entry,
    );
  const german = JSON.parse(/```json\n([^`]+)/.exec(manual)![1]);
  expect(JSON.parse(shapeOf(german))).toEqual(JSON.parse(shapeOf(englishWords)));
});
