// How long work says what it is doing.

/** It is cheap, and should be called often. `mayBlock` warns that the next call could be long in coming. */
export type OnProgress = (doing: string, mayBlock?: boolean) => void;
