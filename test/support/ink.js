// Reads the text that an SVG really paints, in the root's pixels, whatever markup produced it. Runs in a browser.

/** The middle three quarters of an em: where the glyphs of a line surely are. */
export const inkBox = ({ x, y, width, height }, fontSize) => ({
  x,
  y: y + height / 2 - 0.375 * fontSize,
  width,
  height: 0.75 * fontSize,
});

/** The corners of a box, in order around it, after a matrix has moved it. */
export const corners = ({ x, y, width, height }, { a, b, c, d, e, f }) =>
  [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ].map(([px, py]) => [a * px + c * py + e, b * px + d * py + f]);

/** Whether two rectangles, given by their corners, cut into each other by more than half a pixel: no edge of either separates them. */
function collide(a, b) {
  const overlapAlong = ([x1, y1], [x2, y2]) => {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const [p, q] = [a, b].map((points) =>
      points.map(([x, y]) => (x * dx + y * dy) / Math.hypot(dx, dy)),
    );
    return Math.min(Math.max(...p), Math.max(...q)) - Math.max(Math.min(...p), Math.min(...q));
  };
  return [a, b].every((points) =>
    [0, 1].every((i) => overlapAlong(points[i], points[i + 1]) > 0.5),
  );
}

export const overlappingTexts = (texts) =>
  texts.filter((a) =>
    texts.some((b) => a !== b && a.ink.some((p) => b.ink.some((q) => collide(p, q)))),
  );

export const clippedTexts = (texts, width, height) =>
  texts.filter(({ ink }) =>
    ink.flat().some(([x, y]) => x < -1 || y < -1 || x > width + 1 || y > height + 1),
  );

function isPainted(text) {
  const { visibility, fill, fillOpacity } = getComputedStyle(text);
  if (
    visibility === "hidden" ||
    fill === "none" ||
    fill === "rgba(0, 0, 0, 0)" ||
    !Number(fillOpacity)
  )
    return false;
  for (let node = text; node instanceof SVGElement; node = node.parentNode) {
    const { display, opacity } = getComputedStyle(node);
    if (display === "none" || !Number(opacity)) return false;
  }
  return true;
}

const ownText = ({ childNodes }) =>
  [...childNodes]
    .filter((node) => node.nodeName !== "title")
    .map((node) => node.textContent)
    .join("")
    .trim();

/** WebKit gives a `<tspan>` the box of its whole `<text>`, so a line's box is put together from those of its characters. */
function lineBox(line) {
  if (line.nodeName === "text") return line.getBBox();
  const boxes = Array.from({ length: line.getNumberOfChars() }, (_, i) => line.getExtentOfChar(i));
  const x = Math.min(...boxes.map((box) => box.x));
  return {
    x,
    y: boxes[0].y,
    width: Math.max(...boxes.map((box) => box.x + box.width)) - x,
    height: boxes[0].height,
  };
}

/** Each visible text, as `{ text, ink }`. `ink` holds the corners of each of its lines. */
export function readTexts(svg) {
  const fromScreen = svg.getScreenCTM().inverse();
  return [...svg.querySelectorAll("text")].filter(isPainted).flatMap((element) => {
    const spans = [...element.querySelectorAll("tspan")];
    const lines = (spans.length ? spans : [element]).filter(ownText);
    if (!lines.length) return [];
    const toRoot = fromScreen.multiply(element.getScreenCTM());
    const fontSize = parseFloat(getComputedStyle(element).fontSize);
    return {
      text: lines.map(ownText).join("\n"),
      ink: lines.map((line) => corners(inkBox(lineBox(line), fontSize), toRoot)),
    };
  });
}
