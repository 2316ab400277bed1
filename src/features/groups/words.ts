export const GROUP_WORDS = {
  section: "groups",
  english: { list: "Groups: {names}" },
};
