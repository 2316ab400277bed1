import { fireEvent, screen } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleOrdinal } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { Axis, type AxisEncode } from "axiskit";
import { draw, plain, texts } from "../../support/axes.js";

const scale = scaleLinear([-10, 10], [0, 400]);
const labelled = (update: NonNullable<AxisEncode<number>["labels"]>["update"], props = {}) =>
  plain(scale, { tickCount: 2, encode: { labels: { update } }, ...props });
describe("channels", () => {
  test("a function, rules and a prop that is a function agree", () => {
    const fills = [
      labelled({ fill: (d) => (d.value < 0 ? "red" : "black") }),
      labelled({ fill: [{ test: "datum.value < 0", value: "red" }, { value: "black" }] }),
      plain(scale, { tickCount: 2, labelColor: (d) => (d.value < 0 ? "red" : "black") }),
    ].map(({ labels }) => labels.map(({ style }) => style.fill).join());
    expect(fills).toEqual(Array(3).fill("red,black,black"));
  });

  test("a reference applies scale, band, exponent, mult, offset and round in that order", () => {
    const scales = { band: scaleBand([-10, 0, 10], [0, 9]) };
    const { labels } = labelled(
      {
        x: {
          scale: "band",
          field: "value",
          band: 0.5,
          exponent: 2,
          mult: 2,
          offset: 0.2,
          round: true,
        },
      },
      { scales },
    );
    expect(labels.map(({ x }) => x)).toEqual([5, 41, 113]);
  });

  test("an ordinal scale looks up label text", () => {
    const words = scaleOrdinal([-10, 10], ["cold", "hot"]);
    expect(
      texts(labelled({ text: { scale: "words", field: "value" } }, { scales: { words } })),
    ).toEqual(["cold", "hot"]);
    expect(words.domain()).toEqual([-10, 10]);
  });

  test("encoded text and font decide overlap and the title's place", () => {
    const props = { orient: "left", title: "T", labelOverlap: true, tickCount: 10 } as const;
    const [small, large] = [labelled({}, props), labelled({ fontSize: 60 }, props)];
    expect(large.labels.length).toBeLessThan(small.labels.length);
    expect(large.title[0].bounds.x2).toBeLessThan(
      Math.min(...large.labels.map(({ bounds }) => bounds.x1)),
    );
  });
});

describe("handlers and custom labels", () => {
  test("with a handler the labels are buttons", () => {
    const onItemClick = vi.fn();
    draw(
      <Axis
        scale={scale}
        orient="bottom"
        tickCount={2}
        encode={{ labels: { name: "x" } }}
        onItemClick={onItemClick}
      />,
    );
    fireEvent.click(screen.getByRole("button", { name: "10" }));
    expect(onItemClick.mock.calls[0][0]).toEqual({
      part: "labels",
      value: 10,
      label: "10",
      index: 1,
      name: "x",
    });
  });

  test("marking another part interactive leaves the labels alone", () => {
    const onItemClick = vi.fn();
    draw(
      <Axis
        scale={scale}
        orient="bottom"
        title="T"
        encode={{ title: { interactive: true } }}
        onItemClick={onItemClick}
      />,
    );
    fireEvent.click(screen.getByText("10"));
    fireEvent.click(screen.getByText("T"));
    expect(onItemClick.mock.calls.map(([item]) => item.part)).toEqual(["title"]);
  });

  test("hovering renders only the hovered label", () => {
    const renderLabel = vi.fn(() => undefined);
    draw(
      <Axis
        scale={scale}
        orient="bottom"
        renderLabel={renderLabel}
        encode={{ labels: { hover: { fill: "red" } } }}
      />,
    );
    renderLabel.mockClear();
    fireEvent.pointerEnter(screen.getByText("10"));
    expect(renderLabel).toHaveBeenCalledTimes(1);
    expect(screen.getByText("10").getAttribute("fill")).toBe("red");
  });

  test("the whole axis can be hovered, after the user's own handler", () => {
    const calls: unknown[] = [];
    draw(
      <Axis
        scale={scale}
        orient="bottom"
        encode={{ axis: { hover: { opacity: 0.5 } } }}
        onPointerEnter={() => calls.push("own")}
        onItemHover={(item) => calls.push(item?.part)}
      />,
    );
    fireEvent.pointerEnter(screen.getByRole("graphics-symbol"));
    expect(calls).toEqual(["own", "axis"]);
    expect(screen.getByRole("graphics-symbol").getAttribute("opacity")).toBe("0.5");
  });

  test("renderLabel wraps the text in a link that screen readers reach", () => {
    const { container } = draw(
      <Axis
        scale={scale}
        orient="bottom"
        tickCount={2}
        renderLabel={({ value }, text) => <a href={`#${value}`}>{text}</a>}
      />,
    );
    expect(container.querySelector("a[href='#10']")?.parentElement?.getAttribute("transform")).toBe(
      "translate(400,7)",
    );
    expect(screen.getByRole("group", { name: /linear scale/ }).textContent).toBe("−10010");
  });
});
