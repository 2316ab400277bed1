// Markup in a title, which every browser has to paint where it was measured.
import { Axis, AxisFrame, AxisTitle, exportSvg } from "axiskit";
import { scaleLinear } from "d3-scale";
import { faultsOf, show } from "./stage.jsx";

const Figure = ({ orient, size }) => (
  <AxisFrame width={size} height={size} scales={{ x: scaleLinear() }}>
    <Axis scale="x" orient={orient} titleFontSize={20}>
      <AxisTitle>
        <sup>a</sup>bbbbbbb
        <sub>
          c<sup>d</sup>
        </sub>{" "}
        <sup>e</sup>
        <i>fffffff</i>
      </AxisTitle>
    </Axis>
  </AxisFrame>
);

/** How far the baseline of each letter is below that of "b". */
function baselinesOf(text) {
  // The space between two lines is in `textContent`, but is no painted character.
  const letters = [...text.childNodes]
    .filter(({ nodeName }) => nodeName !== "metadata")
    .map(({ textContent }) => textContent)
    .join("");
  const at = (letter) => text.getStartPositionOfChar(letters.indexOf(letter)).y;
  return [..."acdef"].map((letter) => Math.round(at(letter) - at("b")));
}

const painted = (props, baselines) => ({
  async run() {
    const host = await show(<Figure {...props} />);
    const file = new DOMParser().parseFromString(exportSvg(host), "image/svg+xml");
    const faults = faultsOf(host);
    host.after(document.importNode(file.documentElement, true));
    const [drawn, exported] = [host, host.nextSibling].map((root) =>
      baselinesOf(root.querySelector("[data-part=title] text")),
    );
    host.nextSibling.remove();
    return { drawn, exported, faults };
  },
  expected: { drawn: baselines, exported: [...baselines], faults: [] },
});

export const titleCases = {
  "a turned title raises and lowers its runs": painted(
    { orient: "left", size: 400 },
    [-7, 4, -1, -7, 0],
  ),
  "a wrapped title does so on each line": painted(
    { orient: "bottom", size: 180 },
    [-7, 4, -1, 17, 24],
  ),
};
