// Runs named checks one after another, and sets the exit code.
const tally = { passed: 0, failed: 0, skipped: 0 };

/** Runs one check. A failure is reported and the run goes on. Returns whether it passed. */
export async function check(name, body) {
  const start = performance.now();
  try {
    await body();
    tally.passed++;
    console.log(`ok    ${name} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
    return true;
  } catch (error) {
    tally.failed++;
    console.log(`FAIL  ${name}\n${error.message.replace(/^/gm, "        ")}`);
    return false;
  }
}

export function skip(name, reason) {
  tally.skipped++;
  console.log(`skip  ${name}: ${reason}`);
}

export function summarize() {
  console.log(`${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
  process.exitCode = tally.failed || !tally.passed ? 1 : 0;
}
