// A pointer that only follows the mouse or the keys is no part of the chart. One that is given its value is.

const PASSING = "[data-part=pointer][data-controlled=false]";

/** Whether an element is such a pointer, or holds the labels that one has lent to its axis. */
export const isPassingPointer = (element: Element): boolean =>
  element.matches(`${PASSING},[data-passing]`);

function overlap(one: Element, other: Element): boolean {
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** The labels that give way to a badge that the file will not have. */
export function labelsUnderPassingPointers(svg: Element): Element[] {
  const badges = [...svg.querySelectorAll(`${PASSING} text`)];
  const isBesideBadge = (label: Element): boolean =>
    badges.some((badge) => overlap(badge, label.parentElement as Element));
  return [...svg.querySelectorAll("[data-axis] [visibility=hidden]")].filter(isBesideBadge);
}
