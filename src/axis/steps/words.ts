export const AXIS_WORDS = {
  section: "axis",
  english: {
    role: "axis",
    horizontal: "Horizontal",
    vertical: "Vertical",
  },
};
