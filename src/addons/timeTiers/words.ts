/** The English of a calendar header. A row is named by its tier, or is of `manyYears`. */
export const TIER_WORDS = {
  section: "timeTiers",
  english: {
    list: "Rows of {tiers}",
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
