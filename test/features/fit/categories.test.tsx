import { screen } from "@testing-library/react";
import { range } from "d3-array";
import { scaleBand, scaleLinear, scalePoint } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { Axis, type AxisLayout } from "axiskit";
import { draw, fitted, plain, steps, texts, values } from "../../support/axes.js";

const band = (domain: string[], length: number) => scaleBand(domain, [0, length]);
const numbered = (count: number, name = (i: number) => `Item ${i}`) => range(count).map(name);
const angles = ({ labels }: AxisLayout) => [...new Set(labels.map(({ angle }) => angle))];
const CROPS = ["Buckwheat", "Sorghum", "Chickpeas", "Sunflower", "Rapeseed", "Soybeans"];

describe("tactics come in order", () => {
  test("short labels stay horizontal", () => {
    const layout = fitted(band([..."ABCDEFGHI"], 180));
    expect([angles(layout), layout.labels.length]).toEqual([[0], 9]);
  });

  test("names of several words wrap to the band", () => {
    const layout = fitted(
      band(
        ["North east river basin", "South west coastal plain", "Central high desert range"],
        240,
      ),
    );
    expect(angles(layout)).toEqual([0]);
    expect(texts(layout)).toEqual([
      "North east|river basin",
      "South west|coastal plain",
      "Central high|desert range",
    ]);
  });

  test.each([
    ["東京都千代田区", "神奈川県横浜市"],
    ["มหาวิทยาลัยเชียงใหม่", "โรงพยาบาลกรุงเทพ"],
  ])("a script without spaces wraps: %s", (...domain) => {
    const layout = fitted(band(domain, 140));
    expect(layout.labels.map(({ lines }) => lines.join(""))).toEqual(domain);
    expect([angles(layout), layout.labels[0].lines.length]).toEqual([[0], 2]);
  });

  test("then they slant, stand upright, and only then thin", () => {
    const layouts = [400, 150, 70, 40].map((length) => fitted(band(CROPS, length)));
    expect(layouts.map(angles)).toEqual([[0], [-45], [-90], [-90]]);
    expect(layouts.map(({ labels }) => labels.length)).toEqual([6, 6, 6, 3]);
    expect(values(layouts[3].ticks)).toEqual(values(layouts[3].labels));
  });

  test("an object rules a tactic out", () => {
    expect(angles(fitted(band(CROPS, 150), { fit: { rotate: false } }))).toEqual([0]);
    expect(fitted(band(CROPS, 40), { fit: { thin: false } }).labels).toHaveLength(6);
    expect(texts(fitted(band(["two words", "more words"], 80), { fit: { wrap: false } }))).toEqual([
      "two words",
      "more words",
    ]);
    const whole = fitted(band(CROPS, 150), { fit: { shorten: false, maxThickness: 30 } });
    expect(texts(whole)).toEqual(["Buckwheat", "Sunflower"]);
  });
});

describe("shortening", () => {
  const prefix = "Department of Regional Development and Planning";

  test.each([
    ["prefix", (name: string) => `${prefix} ${name}`],
    ["prefix and suffix", (name: string) => `${prefix} ${name} ${prefix}`],
  ])("labels that share a long %s stay distinct", (_, name) => {
    const labels = texts(
      fitted(band(["North", "South", "East", "West"].map(name), 60), {
        orient: "left",
        labelLimit: 80,
      }),
    );
    expect(new Set(labels).size).toBe(4);
    expect(labels.every((label) => label.includes("…"))).toBe(true);
  });

  test("the full text is there on hover and for screen readers", () => {
    const name = "An unusually long name that goes on for sixty characters now";
    const { container } = draw(
      <Axis
        scale={band([...numbered(5), name, "y", "z"], 120)}
        orient="left"
        labelLimit={80}
        fit
      />,
    );
    expect(container.querySelector("text > title")?.textContent).toBe(name);
    expect(screen.getByRole("graphics-symbol").getAttribute("aria-label")).toContain(name);
  });

  test.each([false, true])("cuts fall between graphemes (fit: %s)", (fit) => {
    const family = "👩‍👩‍👧‍👦";
    for (const labelLimit of range(70, 130, 7)) {
      expect(
        texts(
          plain(band([family.repeat(9)], 12), { orient: "left", labelLimit, fit }),
        )[0].replaceAll(family, ""),
      ).toBe("…");
    }
  });
});

describe("angles", () => {
  test.each([undefined, true])(
    "slanted labels 14 px apart do not touch (labelOverlap: %s)",
    (labelOverlap) => {
      expect(
        fitted(band(numbered(20), 400), { labelOverlap, labelAngle: -45, measureText: () => 80 })
          .labels,
      ).toHaveLength(20);
    },
  );

  test.each(["bottom", "top", "left", "right"] as const)(
    "any angle keeps text outside the plot on the %s",
    (orient) => {
      for (const labelAngle of range(-180, 361, 15)) {
        const { labels } = fitted(band(CROPS, 600), { orient, labelAngle, ticks: false });
        const nearest = labels.map(
          ({ bounds }) =>
            ({ bottom: bounds.y1, top: -bounds.y2, left: -bounds.x2, right: bounds.x1 })[orient],
        );
        expect(Math.min(...nearest), `${labelAngle}°`).toBeGreaterThan(0);
      }
    },
  );
});

describe("thinning", () => {
  const days = scalePoint(
    range(48).map((day) => new Date(Date.UTC(2024, 0, day + 1))),
    [0, 400],
  );

  test("is even by default, and can keep both ends", () => {
    const even = fitted(days);
    expect(new Set(steps(even.labels.map(({ x }) => x))).size).toBe(1);
    expect(texts(even)[0]).toBe("Jan 7|2024");
    expect(fitted(days, { fit: { keepEnds: true } }).labels.at(-1)?.x).toBeCloseTo(400);
  });

  test("tickCount gives about that many ticks, each with its label", () => {
    const { ticks, labels } = fitted(band(numbered(200), 600), { tickCount: 10 });
    expect([ticks.length, labels.length]).toEqual([10, 10]);
  });

  test("work follows the labels that are shown", () => {
    const [measureText, format] = [vi.fn((text: string) => text.length * 6), vi.fn(String)];
    const { labels } = fitted(band(numbered(10_000), 700), { measureText, format });
    expect(labels.length).toBeGreaterThan(5);
    expect(new Set(measureText.mock.calls.map(([text]) => text)).size).toBeLessThan(600);
    expect(format.mock.calls.length).toBeLessThan(600);
  });
});

describe("titles", () => {
  test("the title clears the widest label by titlePadding", () => {
    const { labels, title } = fitted(scaleLinear([0, 3e6], [300, 0]), {
      orient: "left",
      title: "Revenue",
      titlePadding: 9,
    });
    expect(Math.min(...labels.map(({ bounds }) => bounds.x1)) - title[0].bounds.x2).toBeCloseTo(
      9,
      0,
    );
  });

  test("a title longer than its axis wraps, and then shortens", () => {
    const titleOn = (length: number) =>
      fitted(scaleLinear([0, 1], [0, length]), { title: "Share of households with a garden" })
        .title[0];
    expect(titleOn(140).lines).toHaveLength(2);
    expect(titleOn(70)).toMatchObject({
      lines: [expect.any(String), expect.stringContaining("…")],
      tooltip: "Share of households with a garden",
    });
  });
});

test("neighbours that the user writes alike keep their labels", () => {
  expect(
    texts(fitted(scaleBand(range(4), [0, 400]), { format: (i) => (i < 2 ? "Old" : "New") })),
  ).toEqual(["Old", "Old", "New", "New"]);
});

test("numbers at uneven steps cannot be inferred, so all of them show", () => {
  expect(
    fitted(
      scaleBand(
        range(13).map((power) => 2 ** power),
        [0, 200],
      ),
    ).labels,
  ).toHaveLength(13);
});

test("with ticks at the edges, each thinned name is between its own two", () => {
  const scale = band(CROPS, 150);
  const { labels, ticks } = fitted(scale, { tickBand: "extent", fit: { rotate: false } });
  const edges = ticks.map(({ x }) => x);
  expect(labels.length).toBeLessThan(CROPS.length);
  for (const { datum } of labels) {
    const start = scale(datum.value)!;
    expect(edges).toEqual(expect.arrayContaining([start, start + scale.bandwidth()]));
  }
});

test("a very long name is segmented in short pieces, and never cut inside a character", () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, "segment");
  const names = ["漢".repeat(9000), `字${"👩🏽‍🚀".repeat(1000)}`, "ประเทศไทย".repeat(900)];
  const layout = fitted(band(names, 600), { orient: "left" });
  const astronauts = plain(band([names[1]], 600), { labelLimit: 3000 });
  expect(Math.max(...segment.mock.calls.map(([text]) => text.length))).toBeLessThan(300);
  segment.mockRestore();
  expect(texts(layout).map((text) => text.at(-1))).toEqual(["…", "…", "…"]);
  expect(texts(astronauts)[0].replaceAll("👩🏽‍🚀", "")).toBe("字…");
});
