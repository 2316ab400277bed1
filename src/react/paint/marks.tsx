import { cloneElement, Fragment, type ReactElement, type ReactNode, type SVGProps } from "react";
import type { Drawing } from "../../axis/drawing.js";
import { PARTS, type AxisLayout, type PartField } from "../../axis/layout.js";
import {
  isShortened,
  isText,
  type AxisLine,
  type AxisMark,
  type AxisText,
  type Bounds,
  type MarkStyle,
} from "../../axis/marks/mark.js";
import { NEW_LINE } from "../../axis/marks/typesetter.js";
import { joinClasses } from "../../axis/props/classNames.js";
import { toText } from "../../base/labels/label.js";
import type { AxisItem, InteractionProps } from "../props.js";

// Paints single marks as SVG elements. To keep the markup short, the group of a part carries the
// attributes that its marks share, and a mark writes only those that differ.

/** Finer positions cannot be seen, and only lengthen the markup. */
export const round = (pixels: number): number => Math.round(pixels * 100) / 100;

export const translate = (x: number, y: number): string => `translate(${round(x)},${round(y)})`;

export const placeText = ({ x, y, angle }: AxisText): string =>
  translate(x, y) + (angle ? ` rotate(${round(angle)})` : "");

export function pathOf(line: AxisLine): string {
  const { x, y, x2, y2, path } = line;
  if (path) return path;
  const start = `M${round(x)},${round(y)}`;
  if (x === x2) return `${start}V${round(y2)}`;
  return y === y2 ? `${start}H${round(x2)}` : `${start}L${round(x2)},${round(y2)}`;
}

/**
 * Layout assumes level lines from left to right, so the root undoes any `dir` or writing mode of
 * the page.
 */
export const UPRIGHT_TEXT = { direction: "ltr", writingMode: "lr-tb" };

/** The attributes that a part's group carries, and its marks therefore leave out. */
export interface Inherited {
  style: MarkStyle;
  anchor?: AxisText["anchor"];
}

export const NOTHING_INHERITED: Inherited = { style: {} };

const commonTo = (a: MarkStyle, b: MarkStyle): MarkStyle =>
  Object.fromEntries(Object.entries(a).filter(([name, value]) => b[name] === value));

/**
 * Finds what a group can carry for its marks. A class on the group beats only those attributes, so
 * it takes our defaults even where some marks differ: the font of its texts though it has lines
 * too, and the page's colour though some labels are red. The anchor is taken from the middle, since end
 * labels may be flush.
 */
export function inheritedBy(marks: readonly AxisMark[]): Inherited {
  const texts = marks.filter(isText);
  const main = texts.length ? texts : marks;
  let { style } = main[0];
  for (const mark of main) if (mark.style !== style) style = commonTo(style, mark.style);
  if (!style.fill && texts.some((text) => text.style.fill === "currentColor"))
    style = { ...style, fill: "currentColor" };
  // A mark cannot undo the opacity of its group.
  if (marks.some((mark) => mark.style.opacity !== style.opacity))
    style = { ...style, opacity: undefined };
  return { style, anchor: texts[texts.length >> 1]?.anchor };
}

/** The attributes in which a mark differs from its group. */
export function ownStyle(
  { style }: Pick<AxisMark, "style">,
  inherited: Inherited,
): MarkStyle | undefined {
  return style === inherited.style
    ? undefined
    : Object.fromEntries(
        Object.entries(style).filter(([name, value]) => inherited.style[name] !== value),
      );
}

/** Matches text whose first letter is of Hebrew, Arabic or another right-to-left script. */
const STARTS_RIGHT_TO_LEFT = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;
/** Right-to-left text would show "-20" as "20-", unless a left-to-right mark comes before it. */
const keepSigns = (line: string): string =>
  line.replace(/(^|[\s(])(?=[-−+]\p{Sc}?\d)/gu, "$1\u200e");
const MIRRORED = { start: "end", middle: "middle", end: "start" } as const;

/** Parts two lines in `textContent`. A space that is painted would push its line off its anchor. */
const UNPAINTED_SPACE = <metadata> </metadata>;

const isBroken = (text: AxisText): boolean => text.lines.length > 1 || isShortened(text);

const withoutSpaces = (text: string): string => text.replace(/\s/g, "");

/**
 * A text as it was before it was wrapped or shortened. Its lines alone do not say whether they were
 * broken at a space, as "New York" is, or not, as "Winston-Salem" is.
 */
export function wholeText(text: AxisText): string {
  if (isShortened(text)) return text.tooltip as string;
  const joined = text.lines.join(" ");
  const given = toText(text.datum.label).replaceAll(NEW_LINE, " ");
  return withoutSpaces(given) === withoutSpaces(joined) ? given : joined;
}

/** One `<text>`. It is `placed` if a group around it already has its position and angle. */
export function textElement(text: AxisText, inherited: Inherited, placed?: boolean): ReactElement {
  const { key, lineHeight, angle, tooltip } = text;
  const transformed = angle || placed;
  const x = round(transformed ? text.dx : text.x + text.dx);
  const y = transformed ? text.dy : text.y + text.dy;
  // The root is left-to-right on any page. A text that reads the other way gets its own
  // `direction`, and as that swaps "start" and "end", its anchor is mirrored.
  const rightToLeft = STARTS_RIGHT_TO_LEFT.test(text.lines[0]);
  const lines = rightToLeft ? text.lines.map(keepSigns) : text.lines;
  const anchor = rightToLeft ? MIRRORED[text.anchor] : text.anchor;
  const attributes: Record<string, unknown> = { x, y: round(y), children: undefined };
  Object.assign(attributes, ownStyle(text, inherited));
  if (anchor !== inherited.anchor) attributes.textAnchor = anchor;
  if (rightToLeft) attributes.direction = "rtl";
  if (angle && !placed) attributes.transform = placeText(text);
  const whole = isBroken(text) ? wholeText(text) : undefined;
  attributes["data-label"] = whole;
  const filled =
    text.spans?.map((spans) => spans.map((span, i) => <tspan key={i} {...span} />)) ?? lines;
  const content =
    lines.length > 1
      ? filled.map((line, i) => (
          <Fragment key={i}>
            {i > 0 && !whole?.includes(lines[i - 1] + lines[i]) && UNPAINTED_SPACE}
            <tspan x={x} y={round(y + i * lineHeight)}>
              {line}
            </tspan>
          </Fragment>
        ))
      : filled[0];
  attributes.children = tooltip ? (
    <>
      {content}
      <title>{tooltip}</title>
    </>
  ) : (
    content
  );
  return <text key={key} {...attributes} />;
}

/** The pixels between a text and the edge of its target, where a focus ring goes. */
const TARGET_PADDING = 2;

/** The attributes of a `<rect>` that covers a box. */
export const rectOf = ({ x1, y1, x2, y2 }: Bounds): Record<string, number> => ({
  x: round(x1),
  y: round(y1),
  width: round(x2 - x1),
  height: round(y2 - y1),
});

/**
 * An invisible box around a text, for the pointer to hit and a focus ring to follow. It is drawn
 * from the origin, so it or its group needs the transform of the text.
 */
export const targetElement = ({ box }: AxisText, more?: SVGProps<SVGRectElement>): ReactElement => (
  <rect
    x={round(box.x1 - TARGET_PADDING)}
    y={round(box.y1 - TARGET_PADDING)}
    width={round(box.x2 - box.x1 + 2 * TARGET_PADDING)}
    height={round(Math.max(0, box.y2 - box.y1) + 2 * TARGET_PADDING)}
    fill="none"
    stroke="none"
    {...more}
  />
);

/** Screen readers skip the content of an image, so a picture that may hold controls is a group. */
const roleOfPicture = (picture: ReactElement | null): string =>
  picture?.type === "a" || picture?.type === "foreignObject" ? "group" : "img";

/** A label, through `renderLabel` if there is one. */
export function labelElement(
  text: AxisText,
  inherited: Inherited,
  item: AxisItem,
  renderLabel: InteractionProps["renderLabel"],
): ReactElement {
  if (!renderLabel) return textElement(text, inherited);
  // The group takes the opacity, so that a transition fades whatever is drawn in it.
  const { opacity, ...style } = text.style;
  const fades = opacity !== inherited.style.opacity;
  const content = renderLabel(
    item,
    textElement(fades ? { ...text, style } : text, inherited, true),
  );
  if (content === undefined) return textElement(text, inherited);
  if (typeof content === "string" || typeof content === "number")
    return textElement({ ...text, lines: [`${content}`] }, inherited);
  // The browser draws a link's focus ring tightly around its content, where it would cover the
  // letters. An invisible box inside the link makes it wider.
  const link = content as ReactElement<SVGProps<SVGAElement>> | null;
  const isLink = link?.type === "a";
  // A picture has no text to be read, so it is given the label's.
  const name = text.sized && content !== null ? wholeText(text) : undefined;
  return (
    <g
      key={text.key}
      transform={placeText(text)}
      opacity={fades ? opacity : undefined}
      {...(name && { role: roleOfPicture(link), "aria-label": name, "data-label": name })}
    >
      {isLink
        ? cloneElement(
            link,
            { "aria-label": link.props["aria-label"] ?? name },
            link.props.children,
            targetElement(text),
          )
        : content}
    </g>
  );
}

export const lineElement = (
  line: AxisLine,
  inherited: Inherited,
  d = pathOf(line),
  key?: number,
): ReactElement => (
  <path key={key} d={d} {...ownStyle(line, inherited)}>
    {line.tooltip && <title>{line.tooltip}</title>}
  </path>
);

/**
 * Paints lines, with one path for each style, because the number of nodes is what makes axes slow.
 */
export function mergedLines(lines: readonly AxisLine[], inherited: Inherited): ReactNode {
  if (lines.every(({ style, tooltip }) => style === inherited.style && !tooltip))
    return lines.length > 0 && <path d={lines.map(pathOf).join("")} />;
  const paths = new Map<string, { line: AxisLine; d: string }>();
  for (const line of lines) {
    const look = JSON.stringify([line.style, line.tooltip]);
    paths.set(look, { line, d: (paths.get(look)?.d ?? "") + pathOf(line) });
  }
  return [...paths.values()].map(({ line, d }, i) => lineElement(line, inherited, d, i));
}

export type GroupProps = SVGProps<SVGGElement>;

/** The attributes of a part's group. `own` are those of a `Grid` or an `AxisTitle`. */
export const groupAttributes = (
  field: PartField,
  { style, anchor }: Inherited,
  own?: GroupProps,
): GroupProps =>
  Object.assign({ "data-part": PARTS[field].name, textAnchor: anchor }, style, own, {
    className: joinClasses(style.className, own?.className),
  });

/** @internal A covered text stays in the document, so that an export can show it again. */
export const hideIfCovered = (text: AxisText, element: ReactElement): ReactElement =>
  text.covered
    ? cloneElement(element as ReactElement<GroupProps>, { visibility: "hidden" })
    : element;

/**
 * The `paint` step of a drawing that works in the plot's coordinates, not the axis's. `draw` is
 * given the usual parts as a group, with a child for each part that is keyed by its name.
 */
export const inPlot =
  (draw: (standard: ReactElement, layout: AxisLayout) => unknown): Drawing["paint"] =>
  (layout, usual) => {
    const { x, y } = layout;
    const standard = <g transform={translate(x, y)}>{usual(layout) as ReactNode}</g>;
    return <g transform={translate(-x, -y)}>{draw(standard, layout) as ReactNode}</g>;
  };
