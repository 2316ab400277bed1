// What every story is held to, beside axe.
export {};
