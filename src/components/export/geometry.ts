/** The lengths of each shape that CSS can set in place of an attribute. */
const LENGTHS: Record<string, string[] | undefined> = {
  circle: ["cx", "cy", "r"],
  ellipse: ["cx", "cy", "rx", "ry"],
  image: ["x", "y", "width", "height"],
  rect: ["x", "y", "width", "height", "rx", "ry"],
};
const MATRIX_DIGITS = 4;

/** Writes the size, place and outline that CSS gives a shape. */
export function writeShape(copy: Element, computed: CSSStyleDeclaration): void {
  for (const name of LENGTHS[copy.localName] ?? []) {
    const length = computed.getPropertyValue(name).replace(/px$/, "");
    const isImplied = length === "0" && !copy.hasAttribute(name);
    if (!isNaN(parseFloat(length)) && !isImplied) copy.setAttribute(name, length);
  }
  if (copy.localName !== "path" || copy.hasAttribute("d")) return;
  copy.setAttribute("d", /"(.*)"/.exec(computed.getPropertyValue("d"))?.[1] ?? "");
}

/** Writes the transform that is painted, which CSS may have given, about an origin of its own. */
function writeTransform(copy: Element, source: SVGGraphicsElement): void {
  const outer = (source.parentNode as Partial<SVGGraphicsElement>).getScreenCTM?.();
  const inner = source.getScreenCTM();
  if (!outer || !inner) return;
  const { a, b, c, d, e, f } = outer.inverse().multiply(inner);
  const painted = [a, b, c, d, e, f].map((entry) => Number(entry.toFixed(MATRIX_DIGITS)));
  if (!painted.every(Number.isFinite)) return;
  copy.setAttribute("transform", `matrix(${painted.join(" ")})`);
}

/** Writes whether and where an element is drawn. */
export function writePlacement(
  copy: Element,
  source: Element,
  computed: CSSStyleDeclaration,
): void {
  if (!("getScreenCTM" in source) || source.localName === "svg") return;
  if (computed.display === "none" && source.localName !== "defs")
    copy.setAttribute("display", "none");
  if (computed.transform !== "none") writeTransform(copy, source as SVGGraphicsElement);
}
