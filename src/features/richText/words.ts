export const RICH_TEXT_WORDS = {
  section: "richText",
  english: { power: "{base} to the power {exponent}" },
};
