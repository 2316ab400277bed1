import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of `names` that is on the PATH. */
export function findProgram(names, debianPackage) {
  const found = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found)
    throw new Error(`${names[0]} is not on the PATH. On Debian: apt-get install ${debianPackage}`);
  return found;
}
