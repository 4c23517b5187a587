// Makes the plainest of the names that linkers see readable: Rust's, and those of C++ without templates. Both follow
// the Itanium ABI, where `_ZN3geo4areaEv` is `geo::area`.

/** Rust writes what a C++ name cannot hold as `$LT$`, or by its code, as `$u20$`. */
const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ SP: '@', BP: '*', RF: '&', LT: '<', GT: '>', LP: '(', RP: ')', C: ',' }),
);
const RUST_HASH = /::h[0-9a-f]{16}(\.llvm\.\w+| \(\.llvm\.\w+\))?$/;

/** Any other name stays as it is. A linker may have done half of the work on one of Rust's. */
export function demangle(symbol: string): string {
  const name = partsOf(symbol)?.join('::') ?? symbol;
  if (!RUST_HASH.test(name)) return name;
  return name
    .replace(RUST_HASH, '')
    .replace(/(^|::)_\$/g, '$1$')
    .replaceAll('..', '::')
    .replace(/\$(?:u([2-7][0-9a-f])|([A-Z]{1,2}))\$/g, (whole: string, code?: string, word = '') =>
      code && code !== '7f' ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES.get(word) ?? whole),
    );
}

function partsOf(symbol: string): string[] | undefined {
  const [prefix, nested, standard] = /^_Z(?:L|(NK?))?(St)?/.exec(symbol) ?? [];
  if (!prefix) return undefined;
  const parts = standard ? ['std'] : [];
  const next = /(\d+)|[CD]\d|E/y;
  for (let at = prefix.length; ; ) {
    next.lastIndex = at;
    const [word, length] = next.exec(symbol) ?? [];
    if (!word) return undefined;
    if (word === 'E') return parts.length > 0 ? parts : undefined;
    at += word.length + Number(length ?? 0);
    if (at > symbol.length || (!length && parts.length === 0)) return undefined;
    // A constructor and a destructor are named after their class, and end the name.
    if (!length) return [...parts, (word[0] === 'D' ? '~' : '') + parts[parts.length - 1]];
    parts.push(symbol.slice(next.lastIndex, at));
    if (!nested) return parts;
  }
}
