// What an SVG paints, whichever markup made it: how each mark looks, and its points in the SVG's pixels.

function inSvg(element: SVGGraphicsElement, points: number[][]) {
  const matrix = element
    .ownerSVGElement!.getScreenCTM()!
    .inverse()
    .multiply(element.getScreenCTM()!);
  return points
    .map(([x, y]) => new DOMPoint(x, y).matrixTransform(matrix))
    .map(({ x, y }) => [x, y]);
}

function lookOf(element: Element, paint: "fill" | "stroke", properties: string[]) {
  const style = getComputedStyle(element);
  const opacity =
    Number(style.opacity) *
    Number(getComputedStyle(element.parentElement!).opacity) *
    Number(style[`${paint}Opacity`]);
  const invisible =
    !opacity ||
    /^none$|, 0\)$/.test(style[paint]) ||
    (paint === "stroke" && !parseFloat(style.strokeWidth));
  return invisible
    ? undefined
    : [
        opacity.toFixed(2),
        style[paint],
        ...properties.map((name) => style.getPropertyValue(name)),
      ].join("; ");
}

const inOrder = <Mark extends { look: string; points: number[] }>(marks: Mark[]) =>
  marks.sort(
    (a, b) => a.look.localeCompare(b.look) || a.points[0] + a.points[1] - b.points[0] - b.points[1],
  );

function segmentsOf(element: SVGGraphicsElement) {
  if (element instanceof SVGLineElement)
    return [
      [
        [element.x1, element.y1],
        [element.x2, element.y2],
      ].map((point) => point.map(({ baseVal }) => baseVal.value)),
    ];
  return [
    ...element.getAttribute("d")!.matchAll(/M([^,]+),([^HVL]+)([HVL])([^M,]+),?([^M]*)/g),
  ].map(([, x, y, kind, a, b]) => [
    [+x, +y],
    [kind === "V" ? +x : +a, kind === "H" ? +y : kind === "V" ? +a : +b],
  ]);
}

export function paintedLines(root: Element, group: string) {
  const lines = [...root.querySelectorAll<SVGGraphicsElement>(`${group} :is(line, path)`)].flatMap(
    (element) => {
      const look = lookOf(element, "stroke", [
        "stroke-width",
        "stroke-linecap",
        "stroke-dasharray",
        "stroke-dashoffset",
      ]);
      const segments = segmentsOf(element).filter(([from, to]) => `${from}` !== `${to}`);
      return look
        ? segments.map((segment) => ({ look, points: inSvg(element, segment).flat() }))
        : [];
    },
  );
  return inOrder(lines);
}

export function paintedTexts(root: Element, group: string) {
  const texts = [...root.querySelectorAll<SVGTextElement>(`${group} text`)].flatMap((element) => {
    const look = lookOf(element, "fill", ["font-family", "font-size", "font-style", "font-weight"]);
    const text = [...element.childNodes]
      .flatMap((node) => (["title", "metadata"].includes(node.nodeName) ? [] : node.textContent))
      .join("");
    const { x, y, width, height } = element.getBBox();
    return look && text
      ? {
          look: `${text}; ${look}`,
          points: inSvg(element, [
            [x, y],
            [x + width, y + height],
          ]).flat(),
        }
      : [];
  });
  return inOrder(texts);
}
