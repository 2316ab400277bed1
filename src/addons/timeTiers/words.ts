/** The English of a calendar header. A row is named by its tier or its unit, or is of `manyYears`. */
export const TIER_WORDS = {
  section: "timeTiers",
  english: {
    list: "Rows of {tiers}",
    second: "seconds",
    minute: "minutes",
    hour: "hours",
    day: "days",
    week: "weeks",
    isoWeek: "ISO weeks",
    month: "months",
    quarter: "quarters",
    year: "years",
    manyYears: "{count}-year spans",
  },
};
