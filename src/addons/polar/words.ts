/** These stand where a straight axis has "Horizontal" or "Vertical". */
export const POLAR_WORDS = {
  section: "polar",
  english: { angle: "Angular", radius: "Radial" },
};
