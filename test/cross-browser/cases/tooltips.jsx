// A tooltip in a page, and marks that have CSS transitions.
import { AxisFrame, exportSvg, PlotClip, PlotTooltip, PolarFrame } from "axiskit";
import { useEffect, useRef } from "react";
import { mount, settled, show } from "./stage.jsx";

const Pointed = ({ x = 100, y = 80, Frame = AxisFrame, children = "Sales", ...props }) => (
  <Frame width={300} height={160} margin={0} scales={{}} {...props}>
    <circle cx={x} cy={y} r={1} />
    <PlotTooltip x={x} y={y}>
      {children}
    </PlotTooltip>
  </Frame>
);

const tooltipIn = (host) => host.querySelector("[role=tooltip]");
const boxOf = (element) => element.getBoundingClientRect();

/** Which side of its point the tooltip is on, if it is near that point and whole on the screen. */
function sideIn(host) {
  const [tip, dot] = [boxOf(tooltipIn(host)), boxOf(host.querySelector("circle"))];
  const { clientWidth, clientHeight } = document.documentElement;
  if (tip.left < 0 || tip.top < 0 || tip.right > clientWidth || tip.bottom > clientHeight)
    return "off the screen";
  const gaps = {
    top: dot.top - tip.bottom,
    right: tip.left - dot.right,
    left: dot.left - tip.right,
    bottom: tip.top - dot.bottom,
  };
  const near = Object.values(gaps).every((gap) => gap < 16);
  return (near && Object.keys(gaps).find((side) => gaps[side] > 0)) || "astray";
}

/** Whether the middle of the tooltip is painted above all else. */
function isOnTop(host) {
  const tooltip = tooltipIn(host);
  const { x, y, width, height } = boxOf(tooltip);
  tooltip.style.pointerEvents = "auto";
  return document.elementFromPoint(x + width / 2, y + height / 2) === tooltip;
}

function Modal({ children }) {
  const ref = useRef(null);
  useEffect(() => void (ref.current.open || ref.current.showModal()), []);
  return <dialog ref={ref}>{children}</dialog>;
}

const MIDDLE = "position:fixed;left:20px;top:200px";

const sliding = (Frame) => ({
  async run() {
    const seen = [];
    function Mark({ at }) {
      const ref = useRef(null);
      useEffect(() => void seen.push(!!ref.current), []);
      return <circle ref={ref} r={4} style={{ translate: `${at}px`, transition: "all 60s" }} />;
    }
    const chart = (share) => (
      <Frame height={900} scales={{}}>
        {({ width, radius }) => <Mark at={share * (width ?? radius)} />}
      </Frame>
    );
    const host = await show(chart(1), "width:340px");
    const moves = () => host.getAnimations({ subtree: true }).length;
    const atFirst = moves();
    host.draw(chart(0.5));
    return { hasRef: seen[0], atFirst, afterChange: moves() };
  },
  expected: { hasRef: true, atFirst: 0, afterChange: 1 },
});

export const tooltipCases = {
  "a tooltip is above its point, and follows it before the paint": {
    async run() {
      const host = await show(<Pointed />, MIDDLE);
      const first = sideIn(host);
      host.draw(<Pointed x={250} y={160} />);
      await new Promise(requestAnimationFrame);
      return [first, sideIn(host)];
    },
    expected: ["top", "top"],
  },
  "a tooltip works in a polar frame": {
    run: async () => sideIn(await show(<Pointed Frame={PolarFrame} x={-30} y={20} />, MIDDLE)),
    expected: "top",
  },
  "a tooltip flips and shifts in each corner of the screen": {
    async run() {
      const sides = [];
      for (const [corner, x, y] of [
        ["left:0;top:0", 0, 0],
        ["right:0;top:0", 300, 0],
        ["left:0;bottom:0", 0, 160],
        ["right:0;bottom:0", 300, 160],
      ])
        sides.push(sideIn(await show(<Pointed x={x} y={y} />, `position:fixed;${corner}`)));
      return sides;
    },
    expected: ["right", "left", "top", "top"],
  },
  "a long tooltip wraps to stay on the screen": {
    run: async () => sideIn(await show(<Pointed>{"Many words. ".repeat(30)}</Pointed>, MIDDLE)),
    expected: "top",
  },
  "a tooltip escapes a card that clips, and a PlotClip": {
    async run() {
      const chart = (
        <AxisFrame width={300} height={160} margin={0} scales={{}}>
          <PlotClip>
            <circle cx={100} cy={1} r={1} />
            <PlotTooltip x={100} y={1}>
              Sales
            </PlotTooltip>
          </PlotClip>
        </AxisFrame>
      );
      const host = await show(chart, `${MIDDLE};overflow:hidden;transform:translateX(5px)`);
      return [sideIn(host), isOnTop(host)];
    },
    expected: ["top", true],
  },
  "a tooltip shows above a modal dialog that opens after it": {
    async run() {
      const host = await show(
        <Modal>
          <Pointed />
        </Modal>,
      );
      return [sideIn(host), isOnTop(host)];
    },
    expected: ["top", true],
  },
  "a tooltip has the chart's font, colour and variables, no look, and lets the pointer through": {
    async run() {
      const style = { font: "italic 17px serif", color: "rgb(1, 2, 3)", "--tone": "teal" };
      const host = await show(<Pointed style={style} />, MIDDLE);
      const tooltip = tooltipIn(host);
      const own = getComputedStyle(tooltip);
      const { backgroundColor, borderTopWidth, paddingTop } = getComputedStyle(tooltip.parentNode);
      const { x, y } = boxOf(tooltip);
      return [
        [own.fontSize, own.fontStyle, own.color, own.getPropertyValue("--tone")],
        [backgroundColor, borderTopWidth, paddingTop],
        document.elementFromPoint(x + 2, y + 2).localName,
      ];
    },
    expected: [
      ["17px", "italic", "rgb(1, 2, 3)", "teal"],
      ["rgba(0, 0, 0, 0)", "0px", "0px"],
      "svg",
    ],
  },
  "a tooltip follows scrolling and transforms, and hides with its point": {
    async run() {
      const page = (
        <div style={{ height: 900 }}>
          <Pointed />
        </div>
      );
      const host = await show(page, `${MIDDLE};height:200px;overflow:auto`);
      const seen = [];
      for (const change of [
        () => (host.scrollTop = 40),
        () => (host.style.transform = "translate(30px,50px) scale(0.6) rotate(10deg)"),
        () => (host.scrollTop = 400),
        () => (host.scrollTop = 0),
      ]) {
        change();
        await settled();
        const { visibility } = getComputedStyle(tooltipIn(host));
        seen.push(visibility === "hidden" ? visibility : sideIn(host));
      }
      return seen;
    },
    expected: ["top", "top", "hidden", "top"],
  },
  "a tooltip is left out of an exported file": {
    run: async () => /Sales|foreignObject/.test(exportSvg(await show(<Pointed />, MIDDLE))),
    expected: false,
  },
  "marks with a CSS transition stand still as a frame measures itself": sliding(AxisFrame),
  "and so they do in a polar frame": sliding(PolarFrame),
  "a plot is estimated until its container is measured": {
    run() {
      const plotsOf = (size) => {
        const seen = new Set();
        const note = ({ width, estimated }) => void seen.add(`${width} ${estimated}`);
        mount(
          <AxisFrame {...size} margin={0} scales={{}}>
            {note}
          </AxisFrame>,
          "width:640px",
        );
        return [...seen];
      };
      return [plotsOf({}), plotsOf({ width: 300 })];
    },
    expected: [["640 true", "640 false"], ["300 false"]],
  },
};
