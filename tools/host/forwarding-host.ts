import type { Grants, Host } from '../../interpreters/host.ts';

/**
 * A host that passes everything on to another, with the console a byte at a time. Extend it to change one thing, such as
 * how output is shown.
 */
export class ForwardingHost implements Host {
  readonly args: readonly string[];
  readonly grants: Grants | undefined;
  protected readonly inner: Host;

  constructor(inner: Host) {
    this.inner = inner;
    this.args = inner.args;
    this.grants = inner.grants;
  }

  read(): number {
    return this.inner.read();
  }

  write(byte: number): void {
    this.inner.write(byte);
  }

  writeError(byte: number): void {
    this.inner.writeError(byte);
  }

  isTerminal(handle: number): boolean {
    return this.inner.isTerminal?.(handle) ?? false;
  }

  now(): bigint {
    return this.inner.now();
  }

  sleep(milliseconds: number): void {
    this.inner.sleep(milliseconds);
  }

  poll(): void {
    this.inner.poll?.();
  }

  expectNoPolls(): void {
    this.inner.expectNoPolls?.();
  }

  flush(): void {
    this.inner.flush?.();
  }
}

export function writeText(host: Host, text: string): void {
  for (const byte of new TextEncoder().encode(text)) host.write(byte);
}
