export type Orient = "top" | "bottom" | "left" | "right";

export const SIDES: readonly Orient[] = ["top", "right", "bottom", "left"];

export const isOrient = (value: unknown): value is Orient => SIDES.includes(value as Orient);

export const isHorizontal = (orient: Orient): boolean => orient === "top" || orient === "bottom";
