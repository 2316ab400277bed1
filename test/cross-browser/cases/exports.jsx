// What `exportSvg` keeps of the page.
import { AxisFrame, AxisPointer, exportSvg, minimalTheme, PlotClip } from "axiskit";
import { scaleLinear } from "d3-scale";
import { createPortal } from "react-dom";
import { settled, show } from "./stage.jsx";

/** Draws a file on a canvas, and gives its size and a way to read a pixel. */
async function rasterize(file) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(file)}`;
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext(
    "2d",
  );
  context.drawImage(image, 0, 0);
  return { size: [width, height], at: (x, y) => [...context.getImageData(x, y, 1, 1).data] };
}

const SQUARE = { width: 100, height: 100, display: "block" };
const [RED, LIME, BLUE, BLACK, WHITE] = ["255,0,0", "0,255,0", "0,0,255", "0,0,0", "255,255,255"];

/** The colours of the file at some points, each channel taken to the nearer end. */
async function colorsIn(svg, points) {
  const { at } = await rasterize(exportSvg(svg));
  const pure = (channel) => (channel > 127 ? 255 : 0);
  return points.map(([x, y]) => at(x, y).slice(0, 3).map(pure).join());
}

const painted = (content, style, expected) => ({
  async run() {
    const host = await show(<svg {...SQUARE}>{content}</svg>, style);
    const points = Object.keys(expected).map((point) => point.split(",").map(Number));
    return colorsIn(host.querySelector("svg"), points);
  },
  expected: Object.values(expected),
});

const over = (background, expected) =>
  painted(null, `width:200px;background:${background}`, expected);

const pointed = (props, expected) => ({
  async run() {
    const host = await show(
      <AxisFrame
        width={400}
        height={80}
        scales={{ x: scaleLinear().domain([0, 100]) }}
        axes={[{ scale: "x", orient: "bottom", values: [0, 50, 100] }]}
      >
        <AxisPointer scale="x" {...props} />
      </AxisFrame>,
    );
    const before = host.innerHTML;
    const file = new DOMParser().parseFromString(exportSvg(host), "image/svg+xml");
    const texts = [...file.querySelectorAll("text:not([visibility=hidden])")];
    return {
      texts: texts.map((text) => parseFloat(text.textContent)),
      lines: file.querySelectorAll("[data-part=pointer] > path").length,
      untouched: host.innerHTML === before,
    };
  },
  expected: { ...expected, untouched: true },
});

export const exportCases = {
  "exportSvg gives a file of the true size, with its colours resolved and its marks clipped": {
    async run() {
      const host = await show(
        <>
          <AxisFrame
            height="100%"
            margin={{ top: 30, left: 30 }}
            theme={minimalTheme}
            scales={{ x: scaleLinear() }}
            axes={[{ scale: "x", orient: "bottom", title: "a < b & c" }]}
          >
            <PlotClip>
              <rect x={-30} width={50} height={50} fill="var(--mark)" />
              <rect x={40} width={20} height={50} fill="currentColor" />
              <rect
                width={20}
                height={50}
                style={{ fill: "oklch(1 0 0)", transform: "translateX(80px)" }}
              />
              <rect x={120} width={20} height={50} fill="url(#elsewhere)" />
              <rect x={160} width={20} height={50} fill="red" style={{ display: "none" }} />
            </PlotClip>
          </AxisFrame>
          <svg height={0}>
            <linearGradient id="elsewhere">
              <stop stopColor="yellow" />
            </linearGradient>
          </svg>
        </>,
        "width:333px;height:140px;--mark:red;color:lime;background:blue;font-family:serif;text-transform:uppercase",
      );
      const file = exportSvg(host.querySelector("svg"));
      const { size, at } = await rasterize(file);
      return {
        size,
        colors: [15, 40, 80, 120, 160, 200].map((x) => at(x, 50).slice(0, 3).join()),
        unresolved: file.match(/var\(|currentColor|inherit|oklch| style=/gi),
        title: file.includes(">A &lt; B &amp; C<"),
      };
    },
    expected: {
      size: [333, 140],
      colors: ["0,0,255", "255,0,0", "0,255,0", "255,255,255", "255,255,0", "0,0,255"],
      unresolved: null,
      title: true,
    },
  },

  "exportSvg finds the background and the gradients of a shadow root": {
    async run() {
      const host = await show(null);
      const root = document.createElement("div");
      host.after(root);
      root.style.background = "red";
      root.attachShadow({ mode: "open" });
      const content = (
        <>
          <svg {...SQUARE}>
            <rect width={50} height={50} fill="url(#inside)" />
          </svg>
          <svg height={0}>
            <linearGradient id="inside">
              <stop stopColor="lime" />
            </linearGradient>
          </svg>
        </>
      );
      host.draw(createPortal(content, root.shadowRoot));
      await settled();
      return colorsIn(root.shadowRoot.querySelector("svg"), [
        [20, 20],
        [80, 80],
      ]);
    },
    expected: [LIME, RED],
  },

  "exportSvg keeps a gradient behind it, in its place": over(
    "linear-gradient(to right, red, lime 50px, blue 50%, white)",
    { "5,50": RED, "50,50": LIME, "95,50": BLUE },
  ),
  "exportSvg keeps a gradient that runs down, in oklch": over(
    "linear-gradient(oklch(0 0 0), oklch(1 0 0))",
    { "50,5": BLACK, "50,95": WHITE },
  ),
  "exportSvg keeps a radial gradient over a slanted one": over(
    "radial-gradient(circle 30px at 25% 50%, red 90%, transparent), linear-gradient(45deg, lime 25%, blue 25%)",
    { "50,50": RED, "5,95": LIME, "95,5": BLUE },
  ),

  "exportSvg gives each use its own colour": painted(
    <>
      <symbol id="dot">
        <rect width={20} height={20} style={{ fill: "currentColor" }} />
        <rect y={20} width={20} height={20} fill="black" />
      </symbol>
      <use href="#dot" color="red" />
      <use href="#dot" x={50} style={{ color: "lime" }} />
    </>,
    "background:white;color:black",
    { "10,10": RED, "60,10": LIME, "10,30": BLACK },
  ),
  "exportSvg keeps the shapes that CSS gives": painted(
    <>
      <circle cx={20} cy={20} fill="red" style={{ r: "15px" }} />
      <rect x={50} width={50} height={50} fill="blue" style={{ rx: "25px" }} />
    </>,
    "background:white",
    { "20,20": RED, "75,25": BLUE, "52,2": WHITE },
  ),
  // Read as text: this page's Content Security Policy would keep a style from an image too.
  "exportSvg keeps blending": {
    async run() {
      const host = await show(
        <svg {...SQUARE}>
          <rect width={50} height={50} style={{ mixBlendMode: "multiply", cursor: "move" }} />
        </svg>,
      );
      return exportSvg(host).match(/(?<= )style=".*?"/g);
    },
    expected: ['style="mix-blend-mode: multiply;"'],
  },
  "exportSvg writes a shadow in sRGB": {
    async run() {
      const filter = "drop-shadow(4px 4px 0 oklch(1 0 0))";
      const host = await show(
        <svg {...SQUARE}>
          <rect width={50} height={50} style={{ filter }} />
        </svg>,
      );
      return /filter="drop-shadow\(rgba\(255, 255, 255, 1\) 4px/.test(exportSvg(host));
    },
    expected: true,
  },

  "exportSvg leaves out a pointer that is not controlled, and shows the label under it": pointed(
    { defaultValue: 51 },
    { texts: [0, 50, 100], lines: 0 },
  ),
  "exportSvg keeps a controlled pointer": pointed({ value: 51 }, { texts: [0, 100, 51], lines: 1 }),
};
