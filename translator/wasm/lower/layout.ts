// Flat memory, as a translated module has it:
//
//   static memory | the module's memory → | whatever the imports keep there
//
// The module's memory starts at the *base*. That is small as a rule, so it fits in an instruction's offset and costs
// nothing, and no address of the module's can reach what lies beneath it.

/** The first words of static memory. The runtime in Java knows these addresses too. */
export const Fixed = {
  base: 8,
  /** The size of the module's memory, in bytes. */
  size: 12,
  /** What the imports allocate starts here. */
  end: 16,
} as const;
