/** The English of a broken scale. A few breaks are listed, and many are counted. */
export const BREAK_WORDS = {
  section: "breaks",
  english: {
    list: "Leaves out {ranges}",
    range: "{from} to {to}",
    many: "Leaves out {count} intervals",
  },
};
