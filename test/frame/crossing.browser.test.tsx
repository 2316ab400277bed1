import { render } from "@testing-library/react";
import { scaleBand, scaleLinear, scalePoint } from "d3-scale";
import { describe, expect, test } from "vitest";
import { Axis, AxisFrame, minimalTheme } from "axiskit";
import { clippedTexts, overlappingTexts, readTexts } from "../support/ink.js";

function faults(container: Element) {
  const svg = container.querySelector("svg")!;
  const texts = readTexts(svg);
  const found = [
    ...overlappingTexts(texts),
    ...clippedTexts(texts, svg.clientWidth, svg.clientHeight),
  ];
  return found.map(({ text }) => text);
}

const boxOf = (axis: Element, part: string) =>
  axis.querySelector(`[data-part=${part}]`)!.getBoundingClientRect();

describe.each([360, 1100])("on %i px", (width) => {
  const names = [
    "Miles per gallon",
    "Cylinders",
    "Displacement",
    "Power",
    "Weight (lbs)",
    "Acceleration (seconds)",
  ];
  const columns = Object.fromEntries(
    names.map((name, i) => [name, scaleLinear().domain([0, 4 ** (i + 1)])]),
  );

  test.each([
    ["left", "minimalTheme", "points"],
    ["right", "minimalTheme", "points"],
    ["left", "minimalTheme", "numbers"],
    ["left", "no theme", "points"],
  ] as const)(
    "parallel %s axes with %s, across %s, each have their title and halos",
    (orient, theme, across) => {
      const x = across === "points" ? scalePoint().domain(names) : scaleLinear().domain([0, 5]);
      const { container } = render(
        <AxisFrame
          width={width}
          height={280}
          scales={{ x, ...columns }}
          theme={theme === "no theme" ? undefined : minimalTheme}
        >
          {names.map((name, i) => (
            <Axis
              key={name}
              scale={name}
              orient={orient}
              title={name}
              domain
              crossAt={{ scale: x, value: across === "points" ? name : i }}
            />
          ))}
        </AxisFrame>,
      );
      const axes = [...container.querySelectorAll("[data-axis]")];
      expect(axes.map((axis) => axis.querySelector("[data-part=title]")!.textContent)).toEqual(
        names,
      );
      for (const axis of axes) {
        const [title, line] = [boxOf(axis, "title"), boxOf(axis, "domain")];
        if (theme === "no theme")
          expect(Math.abs(boxOf(axis, "labels").left - title.right)).toBeLessThan(8);
        else expect(Math.abs(title.x + title.width / 2 - line.x)).toBeLessThan(2);
        const labels = axis.querySelectorAll("[data-part=labels] text");
        expect(labels.length).toBeGreaterThan(2);
        expect(getComputedStyle(labels[0]).stroke).toBe("oklch(1 0 0)");
      }
      expect(container.querySelector("[data-part=grid]")).toBeNull();
      expect(faults(container)).toEqual([]);
    },
  );

  test.each([
    [-30, 40],
    [-30, 1],
    [-1, 40],
  ])("diverging bars on [%i, %i] have each name on its side of zero", (low, high) => {
    const rising = ["Professional and business services", "Health"];
    const falling = [
      "Mining",
      "Manufacturing of durable goods, other than motor vehicles and their parts",
    ];
    const [x, y] = [scaleLinear().domain([low, high]), scaleBand().domain([...rising, ...falling])];
    const { container } = render(
      <AxisFrame width={width} height={280} scales={{ x, y }}>
        <Axis scale={x} orient="bottom" />
        <Axis
          scale={y}
          orient="left"
          ticks={false}
          crossAt={{ scale: x }}
          labelAlign={({ value }) => (falling.includes(value) ? "left" : "right")}
          labelPadding={({ value }) => (falling.includes(value) ? -6 : 6)}
        />
      </AxisFrame>,
    );
    const axis = container.querySelector("[data-axis=left]")!;
    const zero = boxOf(axis, "domain").x;
    const gaps = [...axis.querySelectorAll("text")].map((label, i) => {
      const { left, right } = label.getBoundingClientRect();
      return i < rising.length ? zero - right : left - zero;
    });
    expect(gaps).toHaveLength(4);
    for (const gap of gaps) expect(Math.abs(gap - 6)).toBeLessThan(2.5);
    expect(faults(container)).toEqual([]);
  });
});
