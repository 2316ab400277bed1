/** The English of a colour ramp. Its `direction` stands where another axis has "Horizontal". */
export const RAMP_WORDS = {
  section: "ramp",
  english: {
    direction: "Colour",
    classes: "Colour, {count} classes. Edges: {edges}",
  },
};
