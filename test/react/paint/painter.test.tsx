import { act, render } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { StrictMode, useState } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { Axis, AxisFrame, AxisPointer, formatFactor, layoutAxis } from "axiskit";
import { warningsDuring } from "../../support/warnings.js";

const linear = (max: number) => scaleLinear().domain([0, max]);
const hiddenIn = (container: Element) =>
  [...container.querySelectorAll("[data-axis] [visibility=hidden]")].map(
    (each) => each.textContent,
  );

test("on a server, every text of an axis names the font that it was measured in", () => {
  const page = document.createElement("div");
  page.innerHTML = renderToStaticMarkup(
    <AxisFrame width={500} height={300} scales={{ x: linear(6e23) }}>
      <Axis
        scale="x"
        orient="bottom"
        title="Atoms"
        format={formatFactor()}
        markers={[{ value: 3e23, label: "Half", badge: true }]}
      />
    </AxisFrame>,
  );
  const fonts = [...page.querySelectorAll("text")].map((text) =>
    text.closest("[font-family]")?.getAttribute("font-family"),
  );
  expect(page.querySelector("[data-part=factor]")?.textContent).toBe("×10²³");
  expect([...new Set(fonts)]).toEqual([expect.stringContaining("Arial")]);
});

describe("the warning that a badge has no room", () => {
  const badgesUpTo = (max: number, share: number) =>
    Array.from({ length: Math.round(0.8 / share) }, (_, i) => ({
      value: (i + 1) * share * max,
      badge: true,
    }));
  const Wrapped = ({ max, share }: { max: number; share: number }) => (
    <Axis scale="y" orient="left" markers={badgesUpTo(max, share)} />
  );
  const chart = (max: number, share = 0.1) => (
    <AxisFrame width={400} height={400} scales={{ y: linear(max) }}>
      <Wrapped max={max} share={share} />
    </AxisFrame>
  );

  test("is not given for the old markers of a wrapped axis, when its data grow", async () => {
    const { container, rerender } = render(chart(100));
    expect(await warningsDuring(() => rerender(chart(100_000)))).toEqual([]);
    expect(container.querySelectorAll("[data-part=markers] text")).toHaveLength(8);
  });

  test.each([
    ["painted", () => render(chart(100, 0.01))],
    [
      "given by `layoutAxis`",
      () =>
        layoutAxis({
          scale: linear(100).range([400, 0]),
          orient: "left",
          width: 400,
          markers: badgesUpTo(100, 0.01),
        }),
    ],
  ])("is given for a layout that is %s", async (_, show) => {
    expect(await warningsDuring(show)).toEqual([expect.stringContaining("badge has no room")]);
  });
});

describe("labels under a badge", () => {
  test("hide and come back, and neither the marks nor another axis render again", () => {
    const marks = vi.fn(() => null);
    const renderLabel = vi.fn(() => undefined);
    let point!: (value: number | null) => void;
    function Pointer() {
      const [value, setValue] = useState<number | null>(null);
      point = setValue;
      return <AxisPointer scale="x" value={value} />;
    }
    const Marks = () => marks();
    const { container } = render(
      <AxisFrame width={600} height={300} scales={{ x: linear(100), y: linear(7) }}>
        <Axis scale="x" orient="bottom" values={[0, 20, 40, 60, 80, 100]} />
        <Axis scale="y" orient="left" renderLabel={renderLabel} />
        <Marks />
        <Pointer />
      </AxisFrame>,
    );
    marks.mockClear();
    renderLabel.mockClear();
    for (const [value, hidden] of [
      [41, ["40"]],
      [59, ["60"]],
      [null, []],
    ] as const) {
      act(() => point(value));
      expect(hiddenIn(container)).toEqual(hidden);
    }
    expect([marks.mock.calls, renderLabel.mock.calls]).toEqual([[], []]);
  });

  test("hide on an axis that mounts later, and in StrictMode, and show when the pointer goes", () => {
    const chart = (key: string, pointer = true) => (
      <StrictMode>
        <AxisFrame width={600} height={300} scales={{ x: linear(100) }}>
          {pointer && <AxisPointer scale="x" value={41} />}
          <Axis key={key} scale="x" orient="bottom" values={[0, 40, 100]} onItemClick={() => {}} />
        </AxisFrame>
      </StrictMode>
    );
    const { container, rerender } = render(chart("first"));
    expect(hiddenIn(container)).toEqual(["40"]);
    rerender(chart("second"));
    expect(hiddenIn(container)).toEqual(["40"]);
    rerender(chart("second", false));
    expect(hiddenIn(container)).toEqual([]);
  });
});
