// A map from words, in any letter case, that is searched with a range of a text and so needs no copy of the word.

interface Entry<Value> {
  readonly word: string;
  readonly value: Value;
  readonly next: Entry<Value> | undefined;
}

const BUCKETS = 128;

export class WordTable<Value> {
  private readonly buckets: (Entry<Value> | undefined)[] = new Array(BUCKETS).fill(undefined);

  set(word: string, value: Value): void {
    const bucket = bucketOf(word, 0, word.length);
    this.buckets[bucket] = { word, value, next: this.buckets[bucket] };
  }

  get(text: string, start = 0, end = text.length): Value | undefined {
    const length = end - start;
    for (let entry = this.buckets[bucketOf(text, start, end)]; entry !== undefined; entry = entry.next) {
      const word = entry.word;
      if (word.length !== length) continue;
      let index = 0;
      for (; index < length; index++) {
        const expected = word.charCodeAt(index);
        const actual = text.charCodeAt(start + index);
        if (expected !== actual && lowerCase(expected) !== lowerCase(actual)) break;
      }
      if (index === length) return entry.value;
    }
    return undefined;
  }
}

function lowerCase(code: number): number {
  return code >= 0x41 && code <= 0x5a ? code | 0x20 : code;
}

/** The low five bits of a letter are the same in both cases. */
function bucketOf(text: string, start: number, end: number): number {
  return ((text.charCodeAt(start) & 31) * 11 + (text.charCodeAt(end - 1) & 31) * 3 + end - start) % BUCKETS;
}
