/** What is coloured in JSX, by the name of its class. */
const TOKENS =
  /(?<comment>{\/\*.*})|(?<text>"[^"]*")|(?<tag>(?<=<\/?)\w+)|(?<prop>\w+(?==[{"]))|(?<plain>\w+|[^])/g;

export function Code({ jsx }: { jsx: string }) {
  const tokens = [...jsx.matchAll(TOKENS)].map(({ 0: token, groups }, i) => {
    const kind = Object.keys(groups!).find((name) => groups![name]);
    return kind === "plain" ? (
      token
    ) : (
      <span key={i} className={kind}>
        {token}
      </span>
    );
  });
  return <pre className="code">{tokens}</pre>;
}
