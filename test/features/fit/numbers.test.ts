// @vitest-environment node
import { range } from "d3-array";
import { scaleLinear, scaleLog, scalePow, scaleSqrt, scaleSymlog } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { warningsOf } from "../../support/warnings.js";
import { fitted, steps, texts, values } from "../../support/axes.js";

const warnings: string[] = [];
vi.spyOn(console, "warn").mockImplementation((message) => warnings.push(message));

const linear = (domain: number[], length = 400) => scaleLinear(domain, [0, length]);

test("the tick count follows the length", () => {
  const counts = [120, 400, 1200].map((length) => fitted(linear([0, 100], length)).labels.length);
  expect(counts).toEqual([3, 6, 11]);
});

test("integer labels sit at integers", () => {
  expect(
    fitted(linear([0, 2]), { format: "d" }).labels.map(({ lines, x }) => [lines[0], x]),
  ).toEqual([
    ["0", 0],
    ["1", 200],
    ["2", 400],
  ]);
  expect(values(fitted(linear([0.9, 1.6]), { format: "d" }).labels)).toEqual([1]);
});

test("a format with one significant digit does not round a tick", () => {
  expect(texts(fitted(linear([0, 15_000], 300), { format: ".1s" }))).toEqual(["0", "5k", "10k"]);
});

test("a format with no type writes no exponent", () => {
  expect(texts(fitted(linear([0, 2000], 200), { format: "$," }))).toEqual([
    "$0",
    "$500",
    "$1,000",
    "$1,500",
    "$2,000",
  ]);
});

test("a function that repeats itself gets fewer ticks", () => {
  expect(
    texts(fitted(linear([0, 3], 900), { format: (value) => `${Math.floor(value)} h` })),
  ).toEqual(["0 h", "1 h", "2 h", "3 h"]);
});

test("a single value is one label in the middle", () => {
  expect(fitted(linear([5.5, 5.5])).labels).toMatchObject([{ lines: ["5.5"], x: 200 }]);
});

test("a domain at the limit of precision has a few distinct labels", () => {
  const labels = texts(fitted(linear([99999999.99999996, 100000000.00000004])));
  expect(labels.length).toBeGreaterThan(1);
  expect(new Set(labels).size).toBe(labels.length);
});

test("zero has no sign and no noise", () => {
  expect(texts(fitted(linear([-0.7, 2]), { format: ".3s" }))).toEqual([
    "−500m",
    "0",
    "500m",
    "1.00",
    "1.50",
    "2.00",
  ]);
});

test("long numbers shorten only when room is scarce", () => {
  expect(texts(fitted(linear([0, 6e9], 250)))).toEqual(["0", "2B", "4B", "6B"]);
  expect(texts(fitted(linear([0, 3e6]), { orient: "left" }))).toContain("3,000,000");
  expect(texts(fitted(linear([0, 6e9], 250), { fit: { shorten: false } }))).toContain(
    "5,000,000,000",
  );
});

test("a log axis is labelled within a decade and across twenty", () => {
  expect(texts(fitted(scaleLog([32.1, 59.6], [0, 200]))).join()).toBe("35,40,45,50,55");
  expect(texts(fitted(scaleLog([1, 1e20], [0, 400])))).toEqual([
    "1",
    "1e3",
    "1e6",
    "1e9",
    "1e12",
    "1e15",
    "1e18",
  ]);
  expect(values(fitted(scaleLog([-1000, -1], [0, 200])).ticks)).toEqual([-1000, -100, -10, -1]);
});

test.each([300, 900, 2000])(
  "a log grid on %i px has the same multiples in every decade",
  (length) => {
    const lines = values(
      fitted(scaleLog([1, 1e7], [length, 0]), { orient: "left", grid: true }).grid,
    ) as number[];
    const decade = (power: number) =>
      lines
        .filter((value) => value >= 10 ** power && value < 10 ** (power + 1))
        .map((value) => value / 10 ** power);
    for (let power = 0; power < 7; power++)
      expect(decade(power)).toEqual([1, ...decade(0).slice(1)]);
  },
);

test("symlog gets zero and powers of ten", () => {
  expect(values(fitted(scaleSymlog([0, 2e6], [0, 400])).labels)).toEqual([
    0, 1, 10, 100, 1e3, 1e4, 1e5, 1e6,
  ]);
});

test("what the user sets stays", () => {
  const dense = fitted(linear([0, 100], 200), { tickCount: 50 });
  expect(dense.ticks).toHaveLength(51);
  expect(dense.labels.length).toBeLessThan(12);
  expect(fitted(linear([0, 100], 200), { tickCount: 50, labelOverlap: false }).labels).toHaveLength(
    51,
  );
  expect(texts(fitted(linear([0, 10]), { values: [1.25, 7] }))).toEqual(["1.25", "7.00"]);
  expect(values(fitted(linear([0, 10], 2000), { tickMinStep: 5 }).ticks)).toEqual([0, 5, 10]);
});

test("keepEnds labels the ends of the domain", () => {
  expect(texts(fitted(linear([3, 97]), { fit: { keepEnds: true } }))).toEqual([
    "3",
    "20",
    "40",
    "60",
    "80",
    "97",
  ]);
});

test.each([
  ["in other digits", [1.2, 2.8], { format: "d", locale: "ar-EG" }, [2]],
  [
    "from a function",
    [1200, 2800],
    { format: (value: number) => `${(value / 1000).toFixed(0)}k` },
    [2000],
  ],
  ["on given values", [0, 2], { format: "d", values: [0, 0.4, 0.6, 1, 1.4, 1.6, 2] }, [0, 1, 2]],
])("a rounded label %s stands only where it is true", (_, domain, props, wanted) => {
  expect(values(fitted(linear(domain, 260), props).labels)).toEqual(wanted);
});

test("initials may repeat on given values", () => {
  expect(
    texts(
      fitted(linear([0, 4]), { values: [0, 1, 2, 3, 4], format: (value) => "SSMTT"[value] }),
    ).join(""),
  ).toBe("SSMTT");
});

test("a format that goes by the index keeps its ticks", () => {
  expect(
    fitted(linear([0, 100]), { format: (_, index) => "abcdefghijk"[index] }).labels,
  ).toHaveLength(6);
});

test("tickMinStep spaces given values", () => {
  expect(
    values(fitted(linear([0, 100]), { values: range(0, 101, 10), tickMinStep: 50 }).ticks),
  ).toEqual([0, 50, 100]);
});

test("of given values, only one that repeats its neighbour loses its label", () => {
  expect(
    texts(fitted(linear([0, 100], 1200), { format: "d", values: [0, 12.3, 50.1, 50.3, 100] })),
  ).toEqual(["0", "12", "50", "100"]);
});

test("a format may cap its labels, or round powers of two", () => {
  expect(
    texts(fitted(linear([0, 95]), { format: (value) => (value < 80 ? value : "80+") })).at(-1),
  ).toBe("80+");
  const powers = fitted(scaleLog([1, 1024], [0, 600]).base(2), {
    format: (value) => `2^${Math.round(Math.log2(value))}`,
  });
  expect(texts(powers).at(-1)).toBe("2^10");
});

describe("given values thin by their pixels", () => {
  test("a cluster keeps one label, and the others all stay", () => {
    expect(texts(fitted(linear([0, 100], 300), { values: [0, 1, 2, 50, 100] }))).toEqual([
      "0",
      "50",
      "100",
    ]);
  });

  test("of two that touch, only one goes", () => {
    const layout = fitted(linear([0, 101.3], 500), { values: [0, 20, 40, 60, 80, 100, 101.3] });
    expect([texts(layout), layout.ticks.length]).toEqual([
      ["0", "20", "40", "60", "80", "101.3"],
      7,
    ]);
  });
});

describe("each label has the digits that state it", () => {
  test.each([
    ["a lone value", [1234.5678, 1234.5678], {}, ["1,234.5678"]],
    ["an end", [0, 108.8], { fit: { keepEnds: true } }, ["0", "20", "40", "60", "80", "108.8"]],
    ["years", [2018, 2021], {}, ["2018", "2019", "2020", "2021"]],
    [
      "a whole-number format with none to write",
      [0.4, 0.6],
      { format: "d" },
      ["0.40", "0.45", "0.50", "0.55", "0.60"],
    ],
    [
      "a compact format",
      [12.4e6, 12.6e6],
      { format: new Intl.NumberFormat("en-US", { notation: "compact" }) },
      ["12.4M", "12.45M", "12.5M", "12.55M", "12.6M"],
    ],
  ])("%s", (_, domain, props, wanted) =>
    expect(texts(fitted(linear(domain), props))).toEqual(wanted),
  );

  test("beyond the whole numbers that a double holds", () => {
    expect(texts(fitted(linear([1.7e18, 1.7e18 + 1e6])))).toContain("1,700,000,000,000,500,000");
  });

  test("a function that is too coarse gets no label, and a warning", () => {
    expect(texts(fitted(linear([0.4, 0.6]), { format: (value) => value.toFixed() }))).toEqual([]);
    expect(warnings.join()).toContain("too coarse");
  });

  test("an end at -0 has no sign", () => {
    const format = new Intl.NumberFormat("en-US");
    expect(texts(fitted(linear([-10, -0]), { format, fit: { keepEnds: true } })).at(-1)).toBe("0");
  });
});

test("a format of words has each word once", () => {
  expect(
    fitted(linear([0, 1]), { format: (value) => (value ? "On" : "Off") }).labels,
  ).toMatchObject([
    { lines: ["Off"], x: 0 },
    { lines: ["On"], x: 400 },
  ]);
  const third = (value: number) => ["Low", "Mid", "High", "High"][Math.floor((3 * value) / 100)];
  expect(texts(fitted(linear([0, 100]), { format: third }))).toEqual(["Low", "Mid", "High"]);
});

test.each([
  ["log within a decade", scaleLog([7, 19], [0, 400])],
  ["piecewise", scaleLinear([-1, 0, 10], [0, 200, 400])],
  ["reciprocal", scalePow([1, 10], [0, 400]).exponent(-1)],
  ["short square root", scaleSqrt([0, 100], [0, 150])],
])("labels run along the whole of a %s scale", (_, scale) => {
  const length = scale.range().at(-1)!;
  const pixels = [0, length, ...fitted(scale).labels.map(({ x }) => x)].sort((a, b) => a - b);
  expect(Math.max(...steps(pixels))).toBeLessThan(0.46 * length);
});

test("thinned log labels have the same multiples in every decade", () => {
  const layout = fitted(scaleLog([1, 1e7], [0, 400]), { tickCount: 20 });
  expect([values(layout.labels), layout.ticks.length]).toEqual([
    range(8).map((power) => 10 ** power),
    22,
  ]);
});

test("minor ticks divide the round steps, and not those to the ends", () => {
  const layout = fitted(linear([3, 97]), { fit: { keepEnds: true }, minorTicks: 2 });
  expect(values(layout.minorTicks)).toEqual([10, 30, 50, 70, 90]);
});

test.each(["", NaN])("a tickCount of %j asks for nothing", (count) => {
  for (const fit of [true, false]) {
    const layout = fitted(linear([0, 10]), { fit, tickCount: count as number });
    expect(texts(layout)).toEqual(texts(fitted(linear([0, 10]), { fit })));
  }
});

describe("a function that rounds to steps of its own", () => {
  const warns = async (domain: number[], format: (value: number) => string) => {
    const given = await warningsOf({ scale: linear(domain), fit: true, format });
    return given.some((warning) => warning.includes("steps of its own"));
  };

  test("warns where a label is off its tick", async () =>
    expect(await warns([0, 2 * Math.PI], (v) => `${Math.round(v / (Math.PI / 2))}π/2`)).toBe(true));

  test("is silent where the ticks are on those steps", async () => {
    expect(await warns([0, 3000], (v) => `${Math.floor(v / 500) / 2}k`)).toBe(false);
    expect(await warns([0, 40], (v) => `${Math.round(1.8 * v + 32)}°F`)).toBe(false);
  });
});
