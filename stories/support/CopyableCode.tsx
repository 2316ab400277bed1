import { useState } from "react";

export function CopyableCode({ code }: { code: string }) {
  const [attempt, setAttempt] = useState<{ code: string; outcome: string }>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(code);
      setAttempt({ code, outcome: "Copied." });
    } catch {
      setAttempt({ code, outcome: "The browser refused. Select the code and copy it by hand." });
    }
  }
  return (
    <>
      <div className="fields">
        <button onClick={copy}>Copy JSX</button>
        <span role="status">{attempt?.code === code && attempt.outcome}</span>
      </div>
      <pre>{code}</pre>
    </>
  );
}
