import { act, render } from "@testing-library/react";
import { scaleLinear } from "d3-scale";
import { expect, onTestFinished, test, vi } from "vitest";
import { cdp } from "vitest/browser";
import {
  AxisFrame,
  editorialTheme,
  minimalTheme,
  scientificTheme,
  type AxisFrameProps,
} from "axiskit";
import manual from "../../../docs/accessibility.md?raw";
import { clippedTexts, readTexts } from "../../support/ink.js";

const devtools = cdp() as unknown as { send(method: string, parameters: object): Promise<unknown> };

function drawChart(axis: object, props: Partial<AxisFrameProps> = {}) {
  const { container } = render(
    <AxisFrame
      width={400}
      height={300}
      scales={{ y: scaleLinear().domain([0, 12_000]) }}
      axes={[{ scale: "y", orient: "left", ...axis }]}
      {...props}
    />,
  );
  const svg = container.querySelector("svg")!;
  return { svg, texts: () => [...svg.querySelectorAll("text")].map((at) => getComputedStyle(at)) };
}

// On white, #767676 is the lightest grey that has a contrast of 4.5 to 1.
test.each(Object.entries({ minimalTheme, editorialTheme, scientificTheme }))(
  "the text of %s has all the contrast of the page's",
  (_, theme) => {
    const { svg, texts } = drawChart({ title: "Farms" }, { theme, color: "#767676" });
    expect(svg.querySelector("[opacity] text, text[opacity]")).toBeNull();
    const looks = texts().map(({ fill, fillOpacity }) => `${fill} ${fillOpacity}`);
    expect(new Set(looks)).toEqual(new Set(["rgb(118, 118, 118) 1"]));
  },
);

test("the manual's rule gives a chosen colour up for the system's", async () => {
  const force = (value: string) =>
    devtools.send("Emulation.setEmulatedMedia", {
      features: [
        { name: "forced-colors", value },
        { name: "prefers-color-scheme", value: value && "dark" },
      ],
    });
  const sheet = document.head.appendChild(document.createElement("style"));
  sheet.textContent = /```css\n([^`]+)/.exec(manual)![1];
  onTestFinished(async () => {
    sheet.remove();
    await force("");
  });
  const { svg, texts } = drawChart({
    title: "Farms",
    labelColor: "#333",
    titleColor: "#333",
    tickColor: "#333",
  });
  const fills = () => new Set(texts().map(({ fill }) => fill));
  expect(fills()).toEqual(new Set(["rgb(51, 51, 51)"]));
  await force("active");
  await vi.waitFor(() => expect(fills()).toEqual(new Set(["rgb(255, 255, 255)"])));
  const tick = svg.querySelector("[data-part=ticks] path")!;
  expect(getComputedStyle(tick).stroke).toBe("rgb(255, 255, 255)");
});

test("labels in rem are laid out again when the root's size changes", async () => {
  const { style } = document.documentElement;
  onTestFinished(() => void style.removeProperty("font-size"));
  const { svg } = drawChart({ labelFontSize: "0.75rem" });
  /** A change is seen, measured and laid out in successive frames. */
  const settle = async () => {
    for (let i = 0; i < 6; i++) await act(() => new Promise(requestAnimationFrame));
  };
  await settle();
  const before = svg.innerHTML;
  style.fontSize = "200%";
  expect(clippedTexts(readTexts(svg), 400, 300)).not.toEqual([]);
  await settle();
  expect(clippedTexts(readTexts(svg), 400, 300)).toEqual([]);
  style.fontSize = "";
  await settle();
  expect(svg.innerHTML).toBe(before);
});
