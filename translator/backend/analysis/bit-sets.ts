// Sets of small numbers, one for each of several *rows*, such as the blocks of a procedure.

export class BitSets {
  /** Of a row. */
  private readonly words: number;
  private readonly bits: number[];

  constructor(rows: number, size: number) {
    this.words = (size + 31) >> 5;
    // Most are a few words long, and a typed array takes far longer to make.
    this.bits = new Array(rows * this.words).fill(0);
  }

  has(row: number, member: number): boolean {
    return (this.bits[row * this.words + (member >> 5)] & (1 << member)) !== 0;
  }

  add(row: number, member: number): void {
    this.bits[row * this.words + (member >> 5)] |= 1 << member;
  }

  delete(row: number, member: number): void {
    this.bits[row * this.words + (member >> 5)] &= ~(1 << member);
  }

  copy(row: number, from: number): void {
    const { words, bits } = this;
    for (let word = 0; word < words; word++) bits[row * words + word] = bits[from * words + word];
  }

  /** Gives whether the row lost any. */
  intersect(row: number, other: number): boolean {
    const { words, bits } = this;
    let lost = 0;
    for (let at = row * words, from = other * words, end = at + words; at < end; at++, from++) {
      lost |= bits[at] & ~bits[from];
      bits[at] &= bits[from];
    }
    return lost !== 0;
  }
}
