import { scaleBand, scaleLinear } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { Axis, AxisFrame, AxisPointer } from "axiskit";
import { draw, fitted, shownTexts, texts } from "../../support/axes.js";

test("spaces that do not break indent a name, wrapped or not", () => {
  const names = ["Food", "\xa0\xa0Bread", " Fruit\xa0", "\xa0\xa0Milk, cheese and eggs"];
  const layout = fitted(scaleBand(names, [0, 400]), {
    orient: "left",
    labelAlign: "left",
    fit: { maxThickness: 90 },
  });
  expect(texts(layout)).toEqual([
    "Food",
    "\xa0\xa0Bread",
    "Fruit",
    "\xa0\xa0Milk, cheese|and eggs",
  ]);
});

test("a sign is held to its digits in text that reads from the right", () => {
  const format = (value: number) => `${value} ${value ? "מעלות" : "degrees"}`;
  const scale = scaleLinear([-20, 20], [0, 400]);
  const { container } = draw(
    <Axis scale={scale} orient="bottom" values={[-20, 0, 20]} format={format} />,
  );
  expect(shownTexts(container)).toEqual(["\u200e-20 מעלות", "0 degrees", "20 מעלות"]);
});

test("control characters and broken pairs never reach the markup", () => {
  const odd = "a\0b\x0bc\x1bd\ud83de\uffff";
  const long = `${odd} `.repeat(40);
  const markup = renderToStaticMarkup(
    <AxisFrame
      width={400}
      height={300}
      scales={{ x: scaleBand().domain([odd, long, "😀"]) }}
      axes={[
        {
          scale: "x",
          orient: "bottom",
          title: odd,
          groups: [() => odd],
          markers: [{ value: odd, label: odd, badge: true }],
          encode: { ticks: { update: { tooltip: odd } } },
          onItemClick() {},
        },
      ]}
    >
      <AxisPointer scale="x" value={odd} />
    </AxisFrame>,
  );
  const file = new DOMParser().parseFromString(markup, "image/svg+xml");
  expect(file.querySelector("parsererror")).toBeNull();
  expect(markup).toContain(">abcde<");
  expect(markup).toContain(">😀<");
});
